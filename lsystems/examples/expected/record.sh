#!/bin/sh
# Records what the solutions make of the examples, for the viewer: small words and lines to compare
# a student's with, and a picture of each example. `make recordings` runs this from the root.
set -eu
program=build/bin/lsystems folder=lsystems/examples/expected part=build/recording

for each in fern:3 snowflake:2 sierpinski:2 dragon:5 lopsided:2 abop-1.24f:2 \
    hilbert3d:2 six-angles:3 bush3d:3 abop-2.8a:2 stochastic:3; do
    name=${each%:*} n=${each#*:}
    { echo "generation $n" && $program lines "$name" -n "$n"; } >$part
    mv $part "$folder/$name.lines"
    $program derive "$name" -n "$n" >$part
    mv $part "$folder/$name.word"
done

# Those of the practical are also shown large, as the plant to come. The others are thumbnails.
practical=" $(sed '/# G1/,$d; /^#/d' lsystems/examples/order.txt | tr '\n' ' ') "
rm -f $folder/*.png
for name in $($program list | cut -d ' ' -f 1); do
    case $practical in
    *" $name "*) size=400 colours=16 ;;
    *) size=128 colours=32 ;;
    esac
    $program export "$name" -o $part.png --size $size --background '#f8f6f0'
    convert $part.png -strip +dither -colors $colours -fuzz 3% -fill '#f8f6f0' -opaque '#f8f6f0' \
        -define png:exclude-chunks=all "PNG8:$folder/$name.png"
done
