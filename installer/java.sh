# shellcheck shell=sh disable=SC2154
# How Java is started, from a checkout and from an installed copy alike. The launcher that reads this sets:
#   java, jar   what to run
#   launcher    its own path, for "Copy as command"
#   cache       a folder for the class archive

# Java takes the encoding of file names from the locale, and in an ASCII one cannot open é.png.
if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
    export LC_ALL=C.UTF-8
fi

# Each gain below is what a 4 MP picture, from file to file on two cores, loses without that option.
# The JVM logs to standard output, where --json goes, so its log is off.
options="-XX:MaxRAMPercentage=75 -Xlog:disable"
# A fifth of the time: planes are large, and slow to touch in small pages. Other systems lack the option.
if [ -d /sys/kernel/mm/transparent_hugepage ]; then
    options="$options -XX:+UseTransparentHugePages"
fi
# A seventh: each vector loop is compiled once, and not again inside every caller. And soon, since it crawls until then.
options="$options -XX:CompileCommand=quiet -XX:CompileCommand=inline,acutance.fourier.VectorLines::storeTurned"
for class in sweep.VectorSpans denoise.VectorMatrices blind.VectorRows fourier.VectorLines; do
    options="$options -XX:CompileCommand=dontinline,acutance.$class::* -XX:CompileCommand=inline,acutance.$class::load"
    options="$options -XX:CompileCommand=CompileThresholdScaling,acutance.$class::*,0.1"
done
# A tenth: compiling this one method of Java's own, which links lambdas, takes longer than all its calls.
options="$options -XX:CompileCommand=exclude,jdk.internal.org.objectweb.asm.Frame::execute"
# JavaFX and JTransforms use Unsafe, which Java 24 and newer would warn of.
options="$options -Dsun.misc.unsafe.memory.access=allow"

# With these the window gives back what a large picture took.
window_options="-XX:MinHeapFreeRatio=10 -XX:MaxHeapFreeRatio=25"
# Up to half the window's peak with 24 MP, and no time: the collector would rather let gigabytes of garbage lie than run often.
window_options="$window_options -XX:MaxNewSize=128m -XX:GCTimeRatio=1"

# Saves a tenth of the time. Records the classes that a restoration loads, ready parsed, in two layers: only a static
# archive takes picocli's old class files, and only a dynamic one takes the vector module, which the program loads late.
# Between them, the runs read and write both PNG and JPEG. The top layer names its base and appears in one step, so two
# launchers may do this at once. An empty one marks a JVM that cannot make it.
# shellcheck disable=SC2086
make_archive() {
    mkdir -p "$cache" 2>/dev/null && scratch=$(mktemp -d "$cache/training.XXXXXX" 2>/dev/null) || return 0
    [ -t 2 ] && echo "acutance: preparing for quicker starts; this is done once" >&2
    base=$cache/classes-base-${scratch##*.}.jsa
    trap 'rm -rf "$scratch" "$base"; exit 130' HUP INT TERM
    {
        "$java" $options -XX:DumpLoadedClassList="$scratch/list" -jar "$jar" --train "$scratch" 200
        "$java" $options -Xshare:dump -XX:SharedClassListFile="$scratch/list" -XX:SharedArchiveFile="$base" -cp "$jar"
        # Interpreted, and so on a tiny picture: a method that is waiting for the compiler when the archive is written
        # is archived as waiting, and is then never compiled in any run.
        "$java" $options -Xint -XX:SharedArchiveFile="$base" -XX:ArchiveClassesAtExit="$scratch/top" -jar "$jar" \
            --train "$scratch" 8
    } >/dev/null 2>&1 </dev/null
    [ -e "$scratch/top" ] || : >"$scratch/top"
    mv -f "$scratch/top" "$archive"
    rm -rf "$scratch"
    trap - HUP INT TERM
}

# shellcheck disable=SC2086,SC2012,SC3013
start() {
    # An archive fits one JVM and one jar, so its name tells both apart by their place, size and date.
    key=$(LC_ALL=C TZ=UTC ls -dlLin "$(command -v "$java")" "$jar" | cksum)
    archive=$cache/classes-${key%% *}.jsa
    # A command, not the window: that gains little from the archive, and needs the default collector's short pauses.
    if [ $# -gt 0 ] && [ ! -f "$1" ]; then
        is_command=true
        # This collector saves a fifth of the time and half the memory. Java refuses a second one, so it gives way to
        # any that the user names, or that a file of options might.
        case "$ACUTANCE_JAVA_OPTIONS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS" in
            *GC* | *@* | *OptionsFile* | *Flags=*) ;;
            *) options="$options -XX:+UseSerialGC -XX:PretenureSizeThreshold=1m -Xmn16m" ;;
        esac
    else
        is_command=false
        options="$options $window_options"
    fi
    # A tenth: a restoration is over in seconds, so loops are compiled with less effort. Under 8 they would lose their vectors.
    if [ "${1-}" = deblur ]; then
        options="$options -XX:LoopMaxUnroll=8 -XX:LoopOptsCount=8"
        # A seventh: these classes only call the loops, or stand in for them until they are compiled. Allowed no nodes, the
        # optimising compiler leaves them to the quick one, and its core to the sweeps.
        for class in 'jdk.incubator.vector.*' 'jdk.internal.vm.vector.*' 'jdk.internal.org.*' 'java.lang.invoke.*'; do
            options="$options -XX:CompileCommand=MaxNodeLimit,$class::*,1"
        done
        for class in 'RowSweep*' 'DataTerm*' UniformDataTerm RowBlur LowRankBlur RowGrams EdgeWeights Quadratic Totals WarmUp; do
            options="$options -XX:CompileCommand=MaxNodeLimit,acutance.sweep.$class::*,1"
        done
    fi
    if $is_command && [ ! "$archive" -nt "$jar" ]; then
        find "$cache" -maxdepth 1 -name 'classes-*.jsa' ! -newer "$jar" -exec rm -f {} + 2>/dev/null
        make_archive
    fi
    if [ -t 2 ]; then terminal=true; else terminal=false; fi
    set -- -Dacutance.terminal=$terminal -Dacutance.command="$launcher" $ACUTANCE_JAVA_OPTIONS -jar "$jar" "$@"
    # Naming an archive that is not there would turn off Java's own as well.
    if [ -s "$archive" ]; then
        set -- -XX:SharedArchiveFile="$archive" "$@"
    fi
    exec "$java" $options "$@"
}
