@echo off
rem Runs Acutance from a checkout on Windows, building it first if the build is missing or older than the source.
setlocal
set "ACUTANCE_ROOT=%~dp0"
set "JAR=%~dp0target\acutance.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
if not exist "%~dp0target\lib" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ACUTANCE_ROOT; $built = (Get-Item target\acutance.jar).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main) | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run
del "%JAR%"

:build
where /q mvn
if errorlevel 1 (
    echo acutance: building needs Maven 3.8 or newer on the PATH 1>&2
    exit /b 1
)
echo acutance: building; the first time takes a minute or two 1>&2
pushd "%~dp0"
call mvn -B -q -Dmaven.test.skip=true package 1>&2
set "BUILT=%errorlevel%"
popd
if not "%BUILT%"=="0" (
    echo acutance: the build failed; it needs a JDK 17 or newer, and the network the first time 1>&2
    exit /b 1
)

:run
"%JAVA%" -XX:MaxRAMPercentage=75 -Dsun.misc.unsafe.memory.access=allow "-Dacutance.command=%~f0" %ACUTANCE_JAVA_OPTIONS% -jar "%JAR%" %*
exit /b %errorlevel%
