# shellcheck shell=sh disable=SC2154
# How Java is started, from a checkout and from an installed copy alike. The launcher that reads this sets:
#   java, jar   what to run
#   options     the folder of Java's options
#   launcher    its own path, for "Copy as command"
#   cache       a folder for the class archive

# Java takes the encoding of file names from the locale, and in an ASCII one cannot open é.png.
if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
    export LC_ALL=C.UTF-8
fi

# Saves a fifth of the time: planes are large, and slow to touch in small pages. Other systems lack the option.
pages=
if [ -d /sys/kernel/mm/transparent_hugepage ]; then
    pages=-XX:+UseTransparentHugePages
fi

train() {
    nice -n 19 "$java" "@$options/all" "@$options/command" "$@"
}

# Saves a tenth of the time. Records the classes that a restoration loads, ready parsed, in two layers: only a static
# archive takes picocli's old class files, and only a dynamic one takes the vector module, which the program loads late.
# Between them, the runs read and write both PNG and JPEG. The top layer names its base and appears in one step. An empty
# one marks a JVM that cannot make it. This takes about a minute, so it is done in the background once the command has ended.
make_archive() {
    scratch=$archive.making
    mkdir -p "$cache" || return
    find "$cache" -maxdepth 1 -name 'classes-*' \( ! -newer "$jar" -o -name '*.making' -mmin +30 \) -exec rm -rf {} +
    mkdir "$scratch" || return
    while kill -0 $$; do
        sleep 1
    done
    base=${archive%.jsa}-base.jsa
    train -XX:DumpLoadedClassList="$scratch/list" -jar "$jar" --train "$scratch" 200
    train -Xshare:dump -XX:SharedClassListFile="$scratch/list" -XX:SharedArchiveFile="$base" -cp "$jar"
    # Interpreted, and so on a tiny picture: a method that is waiting for the compiler when the archive is written
    # is archived as waiting, and is then never compiled in any run.
    train -Xint -XX:SharedArchiveFile="$base" -XX:ArchiveClassesAtExit="$scratch/top" -jar "$jar" --train "$scratch" 8
    [ -e "$scratch/top" ] || : >"$scratch/top"
    mv -f "$scratch/top" "$archive"
    rm -rf "$scratch"
}

# shellcheck disable=SC2086,SC2012,SC3013
start() {
    # An archive fits one JVM and one jar, so its name tells both apart by their place, size and date.
    key=$(LC_ALL=C TZ=UTC ls -dlLin "$(command -v "$java")" "$jar" | cksum)
    archive=$cache/classes-${key%% *}.jsa
    command=${1-}
    if [ $# -eq 0 ] || [ -f "$1" ]; then kind=window; else kind=command; fi
    if [ -t 2 ]; then terminal=true; else terminal=false; fi
    set -- -Dacutance.terminal=$terminal -Dacutance.command="$launcher" $ACUTANCE_JAVA_OPTIONS -jar "$jar" "$@"
    [ "$command" != deblur ] || set -- "@$options/deblur" "$@"
    # Java refuses a second collector, so a command's gives way to any that the user names, or that a file of options might.
    case "$kind $ACUTANCE_JAVA_OPTIONS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS" in
        command*GC* | command*@* | command*OptionsFile* | command*Flags=*) ;;
        *) set -- "@$options/$kind" "$@" ;;
    esac
    # The window gains little from the archive, and so does not make it.
    if [ $kind = command ] && [ ! "$archive" -nt "$jar" ]; then
        make_archive >/dev/null 2>&1 </dev/null &
    elif [ -s "$archive" ]; then
        # Naming an archive that is not there would turn off Java's own as well.
        set -- -XX:SharedArchiveFile="$archive" "$@"
    fi
    exec "$java" "@$options/all" $pages "$@"
}
