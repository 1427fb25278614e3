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
set "OPTIONS=@%~dp0installer\options"
set KIND="%OPTIONS%\command"
if "%~1"=="deblur" set KIND=%KIND% "%OPTIONS%\deblur"
rem Java refuses a second collector, so ours gives way wherever the user has options of their own.
if defined ACUTANCE_JAVA_OPTIONS set KIND=
if defined JAVA_TOOL_OPTIONS set KIND=
if defined JDK_JAVA_OPTIONS set KIND=
if defined _JAVA_OPTIONS set KIND=
if "%~1"=="" set KIND="%OPTIONS%\window"
if exist "%~1" set KIND="%OPTIONS%\window"
"%JAVA%" "%OPTIONS%\all" %KIND% "-Dacutance.command=%~f0" %ACUTANCE_JAVA_OPTIONS% -jar "%JAR%" %*
exit /b %errorlevel%
