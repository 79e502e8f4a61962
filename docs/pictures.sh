#!/usr/bin/env bash
# Draws the plants in docs/pictures/ with the lsystems program. ImageMagick only sets them side by
# side and compresses them. `make gallery` runs this from the project's root.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
panels=()
size=240x260

# panel SYSTEM [CHANGES [OPTION...]]: SYSTEM is an example, a figure or nothing. CHANGES are lines,
# with ; between them. A `key: value` among them replaces the system's own, and s/// is sed's.
panel() {
    local text='' line file
    for file in "lsystems/examples/$1.lsys" "docs/figures/$1.lsys"; do
        if [ -f "$file" ]; then text=$(cat "$file"); fi
    done
    while read -r line; do
        case $line in
        '') ;;
        s/*) text=$(sed "$line" <<<"$text") ;;
        *'->'*) text+=$'\n'$line ;;
        define:*) text=$(echo "$line" && sed "/^${line%%=*}=/d" <<<"$text") ;;
        *) text=$(echo "$line" && sed "/^${line%%:*}:/d" <<<"$text") ;;
        esac
    done <<<"$(tr ';' '\n' <<<"${2:-}")"
    panels+=("$work/${#panels[@]}.png")
    build/bin/lsystems export - -o "${panels[-1]}" --size "$size" "${@:3}" <<<"$text"
}

compress() {
    case $2 in
    *.jpg) convert "$1" -strip -sampling-factor 4:2:0 -quality 84 "docs/pictures/$2" ;;
    *) convert "$1" -strip +dither -colors 48 "PNG8:docs/pictures/$2" ;;
    esac
}

# sheet FILE [COLUMNS]: saves the panels so far.
sheet() {
    montage "${panels[@]}" -tile "${2:-${#panels[@]}}x" -geometry +1+0 -background '#f8f6f0' "$work/sheet.png"
    compress "$work/sheet.png" "$1"
    panels=()
}

each() { for system in "${@:2}"; do panel "$system"; done; sheet "$1"; }
vary() { for change in "${@:3}"; do panel "$2" "$change"; done; sheet "$1"; }
word() { panel '' "axiom: $1; angle: 40; width: 1.6; ${2:-}" "${@:3}"; }

size=180x220
vary generations.png fern 'iterations: '{2..6}
vary stochastic.png stochastic 'iterations: 5; seed: '{1..5}
vary signal-up.png signal-up 'iterations: '{0..4}
vary signal-down.png signal-down 'iterations: '{0..4}
word F+F-F && word 'F[+F]F' && word 'F[+F[-F]F][-F]F' && sheet brackets.png
vary wobbly.png wobbly3d 'iterations: 6; '{'randomness: 0','seed: 1','seed: 2','seed: 3'}
vary pieces.png fern 'iterations: '{4..6}

size=320x260
each axes.png axes
each r2d.png r2d
panel '' "axiom: !(1)F(3)|f(1)|A; iterations: 12; A -> [&f(2)^!(4)'F(0.01)]/(30)A; colours: #999 #d55e00; width_scale: 0.04; camera: 10 25"
sheet rotate.png

size=240x260
each practical.png fern abop-1.24c bush3d spruce3d
panel hilbert3d 'iterations: 2' && each space.png umbel3d seaweed3d
each grammars.png spiral parametric stochastic shedding
panel abop-1.24a 'iterations: 4' && each sequential.png sequential
vary spiral.png spiral 'define: divergence = '{137.3,137.508,137.6}
vary parametric.png parametric '' 'define: long = 0.7; define: short = 0.7' 'define: long = 0.88; define: short = 0.45'
each signals.png abop-1.31{a,b,d}
vary shedding.png shedding 'iterations: '{15,35,60}
vary interpretation.png interpretation 's/^X -> F\[.{.*//' ''
panel abop-1.25 && panel abop-2.6a && panel abop-2.7c && panel willow 'style: lines' && sheet trees.png
panel hanging 'heading: 90' && each frames.png hanging tilted
vary levelling.png abop-2.7b 's/\$//g' ''
vary tropism.png abop-2.8a 'style: lines; '{'susceptibility: 0','','tropism: 0.7 0.3 0'}
each turns.png abop-2.7{b,c,d}
each acts.png parametric signal-up jittered
each polygons.png abop-1.25 abop-1.26
each thickness.png thick-{depth,age,position}
vary pipe.png thick-pipe 'pipe_exponent: '{1.5,2,3}
vary revolve.png revolved 'sector: 0' '' 'camera: 20 70'
vary jitter.png jittered 'jitter_'{'angle: 0; jitter_length: 0; jitter_leaf: 0','angle: 6','angle: 22'}
panel thick-pipe 'iterations: 3; leaf: X; leaf_size: 1.2' && sheet skeleton.png

vary lattice.jpg lattice 'style: lines' 'tip_leaves: 0'
vary limbs.jpg abop-2.8a 'width_scale: 9; axiom: !(1)F(70)A; iterations: '{1,2,3}
vary smooth.jpg hilbert3d 'iterations: 1; style: solid; camera: 30 15; width_scale: 0.2; subdivide: '{1,'5; smooth: 2','5; smooth: 12'}
vary rings.jpg '' 'axiom: F; style: solid; finish: natural; width_scale: 0.3; subdivide: 12; camera: 0 25; sides: '{'3; roughness: 0','24; roughness: 0','24; roughness: 0.2'}
vary balls.jpg topiary 'foliage: balls'{20,80}
vary leaves.jpg '' 'axiom: L; leaf: L; leaf_size: 1; style: solid; camera: 0 0; leaf_turn: '{0,45,70}

each blades.png abop-5.6 abop-5.8
organ() { panel '' "style: solid; axiom: $1; organ: K $2; camera: ${3:-25 15}"; }
organ 'f(0.5)~K' 'sphere red detail 16' && organ 'f(0.5)~K' 'disc yellow' && organ '~K' 'box blue' && sheet shapes.jpg
for form in 'curl 0 cup 0' 'curl 0 cup 0.5' 'curl 110 cup 0.1'; do organ '~K' "petal purple base white $form" '50 15'; done && sheet petals.jpg
for divergence in 137.3 137.508 137.6; do
    panel '' "organ: K sphere #b8741a; axiom: ^(90)A(1); A(n) : n < 400 -> [@P(n, 1, $divergence)~K(1.5)]A(n + 1); iterations: 400; camera: 0 0"
done
panel '' 'organ: K sphere #b8741a; axiom: A(1); A(n) : n < 300 -> [@Y(n, 4, 0.05)~K(1.1)]A(n + 1); iterations: 300' && sheet florets.png
vary facades.jpg facade 'axiom: B('{'11, 10.5, 8','19, 16.5, 8','30, 13.5, 8'}')'
vary building.jpg facade 'rewriting: sequential; iterations: '{20,45,70}
vary pruning.jpg clipped 's/^prune: ball at 0 6.*//; s/^prune: ball.*/prune: '{'box at 0 6 0 size 7','cone at 0 8.5 0 size 10 13 10'}'/; s/14 0.5$/6 0.5/; s/at 0 7 0/at 0 3 0/' ''

size=300x300
for option in --skin=tubes --skin=fused --detail=0.15; do panel coral '' "$option" --camera 20,12,2.6,-0.03,-0.17; done && sheet fuse.jpg
for camera in 1,0,0 60,0,0.4445 3000,0,0.44989; do panel fern 'iterations: 30' --camera "0,0,$camera"; done && sheet speed.png
for camera in 1,0,0 1000,0,0.4497 1000000,0,0.4499997; do panel snowflake 'iterations: 25' --camera "0,0,$camera"; done && sheet zoom.png

size=340x380
each meshes.jpg oak maple fir
size=300x340
each skin.jpg abop-2.8{a,b,c,d}
each more-trees.jpg willow birch lattice topiary
each models.jpg sunflower rose clipped facade
each more-models.jpg abop-3.5 pine-cone sapling anabaena
panel hilbert3d 'style: solid; iterations: 2; camera: 33 20' && panel abop-1.26 'style: solid' && panel abop-2.7c '' --finish plain && each finishes.jpg coral
build/bin/lsystems export abop-1.24c -o docs/pictures/growth.gif --size 200x260 --frames 48
size=1400x600
each forest.jpg forest

size=200x200
for system in abop-1.24{a,b,c,d,e,f} snowflake sierpinski dragon hilbert abop-1.{6,7a,8,9a,9b,9c,9d,9e,9f,10b,11a,11b,19} hilbert3d; do
    panel "$system"
done
sheet curves.png 6
