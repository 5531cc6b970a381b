set encoding utf8
name = 'gc-share'
heading = 'GC share'
y_label = '% of processor time'
most_columns = 1
reference = 0
array Footnote[2]
Footnote[1] = 'Medians of 1 to 7 repetitions on Oxide Virtual Turin-like Processor (cores: 2). seq, stw and dlg are our C versions of those designs, not the compilers. Graph input was'
Footnote[2] = 'generated (768111 vertices); it is not orkut.'
array Category[20]
Category[1] = 'fib'
Category[2] = 'tabulate'
Category[3] = 'map'
Category[4] = 'reduce'
Category[5] = 'filter'
Category[6] = 'msort-pure'
Category[7] = 'dmm'
Category[8] = 'smvm'
Category[9] = 'strassen'
Category[10] = 'raytracer'
Category[11] = 'msort'
Category[12] = 'dedup'
Category[13] = 'tourney'
Category[14] = 'reachability'
Category[15] = 'usp'
Category[16] = 'usp-tree'
Category[17] = 'multi-usp-tree'
Category[18] = 'binary-trees'
Category[19] = 'hash-set'
Category[20] = 'churn'
array Key[6]
Key[1] = 'seq'
Key[2] = 'stw'
Key[3] = 'dlg'
Key[4] = 'hh-paper'
Key[5] = 'hh'
Key[6] = 'boehm'
array KeyStyle[6] = [1, 2, 3, 4, 5, 8]
array KeyPlace[6] = [1, 2, 3, 4, 5, 6]
array Panel[2]
Panel[1] = '1 worker'
Panel[2] = '2 workers'
array FirstCurve[2] = [1, 7]
array LastCurve[2] = [6, 12]
array XMax[2] = [20, 20]
array YMin[2] = [0.0464027, 0.0196651]
array YMax[2] = [61.3634, 52.5097]
array CurveKey[12] = [1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, 6]
# One block for each curve: x, y, low, high, measured.
$Points << END
1 0 NaN NaN NaN
2 2.815 NaN NaN NaN
3 1.897 NaN NaN NaN
4 1.789 NaN NaN NaN
5 2.143 NaN NaN NaN
6 4.414 NaN NaN NaN
7 0.6692 NaN NaN NaN
8 0 NaN NaN NaN
9 2.863 NaN NaN NaN
10 0.5176 NaN NaN NaN
11 2.726 NaN NaN NaN
12 4.16 NaN NaN NaN
13 1.863 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 11.1 NaN NaN NaN
17 0.3594 NaN NaN NaN
18 33.09 NaN NaN NaN
19 9.244 NaN NaN NaN
20 16.52 NaN NaN NaN


1 0 NaN NaN NaN
2 2.345 NaN NaN NaN
3 1.539 NaN NaN NaN
4 1.545 NaN NaN NaN
5 1.815 NaN NaN NaN
6 4.21 NaN NaN NaN
7 0.7734 NaN NaN NaN
8 0 NaN NaN NaN
9 2.971 NaN NaN NaN
10 0.5078 NaN NaN NaN
11 2.772 NaN NaN NaN
12 4.316 NaN NaN NaN
13 2.27 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 11.46 NaN NaN NaN
17 0.3337 NaN NaN NaN
18 33.42 NaN NaN NaN
19 13.29 NaN NaN NaN
20 16.33 NaN NaN NaN


1 0 NaN NaN NaN
2 3.415 NaN NaN NaN
3 2.346 NaN NaN NaN
4 1.974 NaN NaN NaN
5 1.219 NaN NaN NaN
6 4.232 NaN NaN NaN
7 0.6685 NaN NaN NaN
8 0 NaN NaN NaN
9 2.833 NaN NaN NaN
10 0.4273 NaN NaN NaN
11 2.948 NaN NaN NaN
12 4.461 NaN NaN NaN
13 2.891 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 0 NaN NaN NaN
17 1.301 NaN NaN NaN
18 33.24 NaN NaN NaN
19 9.598 NaN NaN NaN
20 11.67 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 4.891 NaN NaN NaN
4 8.032 NaN NaN NaN
5 4.78 NaN NaN NaN
6 2.07 NaN NaN NaN
7 2.252 NaN NaN NaN
8 0 NaN NaN NaN
9 2.074 NaN NaN NaN
10 0 NaN NaN NaN
11 1.743 NaN NaN NaN
12 1.943 NaN NaN NaN
13 0.7711 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 9.019 NaN NaN NaN
17 0.6822 NaN NaN NaN
18 61.36 NaN NaN NaN
19 0.4413 NaN NaN NaN
20 0.0464 NaN NaN NaN


1 0 NaN NaN NaN
2 2.382 NaN NaN NaN
3 1.649 NaN NaN NaN
4 1.591 NaN NaN NaN
5 1.98 NaN NaN NaN
6 4.387 NaN NaN NaN
7 0.6332 NaN NaN NaN
8 0 NaN NaN NaN
9 2.993 NaN NaN NaN
10 0.4147 NaN NaN NaN
11 2.713 NaN NaN NaN
12 4.558 NaN NaN NaN
13 2.678 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 10.42 NaN NaN NaN
17 0.3291 NaN NaN NaN
18 33.24 NaN NaN NaN
19 12.02 NaN NaN NaN
20 11.9 NaN NaN NaN


1 0 NaN NaN NaN
2 2.554 NaN NaN NaN
3 4.244 NaN NaN NaN
4 1.845 NaN NaN NaN
5 4.27 NaN NaN NaN
6 6.66 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 3.104 NaN NaN NaN
10 0 NaN NaN NaN
11 1.442 NaN NaN NaN
12 2.117 NaN NaN NaN
13 16.04 NaN NaN NaN
14 0.4132 NaN NaN NaN
15 0.3992 NaN NaN NaN
16 0.3366 NaN NaN NaN
17 8.526 NaN NaN NaN
18 21.27 NaN NaN NaN
19 6.87 NaN NaN NaN
20 13.86 NaN NaN NaN


1 0 NaN NaN NaN
2 2.815 NaN NaN NaN
3 1.897 NaN NaN NaN
4 1.789 NaN NaN NaN
5 2.143 NaN NaN NaN
6 4.414 NaN NaN NaN
7 0.6692 NaN NaN NaN
8 0 NaN NaN NaN
9 2.863 NaN NaN NaN
10 0.5176 NaN NaN NaN
11 2.726 NaN NaN NaN
12 4.16 NaN NaN NaN
13 1.863 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 11.1 NaN NaN NaN
17 0.3594 NaN NaN NaN
18 33.09 NaN NaN NaN
19 9.244 NaN NaN NaN
20 16.52 NaN NaN NaN


1 0 NaN NaN NaN
2 6.292 NaN NaN NaN
3 5.415 NaN NaN NaN
4 5.145 NaN NaN NaN
5 2.731 NaN NaN NaN
6 8.281 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 5.376 NaN NaN NaN
10 0 NaN NaN NaN
11 4.079 NaN NaN NaN
12 7.759 NaN NaN NaN
13 7.903 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 0 NaN NaN NaN
17 1.258 NaN NaN NaN
18 50.3 NaN NaN NaN
19 17.11 NaN NaN NaN
20 19.37 NaN NaN NaN


1 0 NaN NaN NaN
2 7.488 NaN NaN NaN
3 5.917 NaN NaN NaN
4 5.622 NaN NaN NaN
5 3.054 NaN NaN NaN
6 3.04 NaN NaN NaN
7 1.453 NaN NaN NaN
8 0 NaN NaN NaN
9 3.245 NaN NaN NaN
10 0.7386 NaN NaN NaN
11 2.77 NaN NaN NaN
12 3.736 NaN NaN NaN
13 2.291 NaN NaN NaN
14 0.02398 NaN NaN NaN
15 0.0263 NaN NaN NaN
16 21.33 NaN NaN NaN
17 1.218 NaN NaN NaN
18 24.23 NaN NaN NaN
19 9.242 NaN NaN NaN
20 5.749 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 5.372 NaN NaN NaN
4 8.217 NaN NaN NaN
5 5.078 NaN NaN NaN
6 2.138 NaN NaN NaN
7 2.549 NaN NaN NaN
8 0 NaN NaN NaN
9 2.276 NaN NaN NaN
10 0 NaN NaN NaN
11 1.693 NaN NaN NaN
12 2.039 NaN NaN NaN
13 1.05 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 5.427 NaN NaN NaN
17 0.4021 NaN NaN NaN
18 52.51 NaN NaN NaN
19 0.2999 NaN NaN NaN
20 0.01967 NaN NaN NaN


1 0 NaN NaN NaN
2 8.418 NaN NaN NaN
3 6.184 NaN NaN NaN
4 6.464 NaN NaN NaN
5 4.114 NaN NaN NaN
6 3.268 NaN NaN NaN
7 1.539 NaN NaN NaN
8 0 NaN NaN NaN
9 3.612 NaN NaN NaN
10 0.1615 NaN NaN NaN
11 3.199 NaN NaN NaN
12 2.996 NaN NaN NaN
13 5.682 NaN NaN NaN
14 0.235 NaN NaN NaN
15 0.2403 NaN NaN NaN
16 0.4674 NaN NaN NaN
17 11.79 NaN NaN NaN
18 32.53 NaN NaN NaN
19 0.8838 NaN NaN NaN
20 5.433 NaN NaN NaN


1 0 NaN NaN NaN
2 1.621 NaN NaN NaN
3 2.589 NaN NaN NaN
4 1.342 NaN NaN NaN
5 3.109 NaN NaN NaN
6 4.34 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 2.268 NaN NaN NaN
10 0 NaN NaN NaN
11 1.029 NaN NaN NaN
12 2.061 NaN NaN NaN
13 19.56 NaN NaN NaN
14 0.3288 NaN NaN NaN
15 0.2997 NaN NaN NaN
16 0.2701 NaN NaN NaN
17 9.113 NaN NaN NaN
18 12.4 NaN NaN NaN
19 8.795 NaN NaN NaN
20 5.076 NaN NaN NaN


END

# What all plots share. hhlab puts the data before this file, and after it the plot's own script
# and panels.gp. The data is: the strings name, heading and y_label; most_columns and reference;
# arrays by key (Key, KeyStyle, KeyPlace), by panel (Panel, FirstCurve, LastCurve, XMax, YMax, and
# YMin, the least positive y) and by curve (CurveKey); the arrays Footnote and Category; and
# the datablock $Points, with one index for each curve.
if (!exists('format')) { format = 'svg' }

# The first eight are the systems, in the order of the tables.
Colours = '#7f7f7f #e69f00 #009e73 #56b4e9 #0040a0 #d55e00 #cc79a7 #8c6d31 \
#1f77b4 #ff7f0e #2ca02c #d62728 #9467bd #8c564b #e377c2 #505050 #a0a010 #17becf'
Shapes = '1 4 8 6 7 10 12 2'
style_of(k) = int(KeyStyle[k])
key_colour(k) = word(Colours, style_of(k) <= 8 ? style_of(k) : 9 + (style_of(k) - 9) % 10)
key_shape(k) = int(word(Shapes, 1 + (style_of(k) - 1) % 8))
colour(c) = key_colour(CurveKey[c])
shape(c) = key_shape(CurveKey[c])

larger(a, b) = a > b ? a : b
smaller(a, b) = a < b ? a : b
largest_x = 0
largest_y = 0
do for [p = 1:|Panel|] {
    largest_x = larger(largest_x, XMax[p])
    largest_y = larger(largest_y, YMax[p])
}
# A round step that gives an axis of this length at most five ticks.
decade(x) = 10. ** floor(log10(x))
step(x) = decade(x / 4.) * (x / 4. <= decade(x / 4.) ? 1 : x / 4. <= 2 * decade(x / 4.) ? 2 : \
    x / 4. <= 5 * decade(x / 4.) ? 5 : 10)

# A plot's script may change these. Sizes are in pixels. It must set `draw`, the commands that
# draw panel p from its curves c.
columns = smaller(most_columns, |Panel|)
panel_height = columns > 2 ? 205 : 380
panel_foot = 45
key_look = 'with linespoints linewidth 1.5 pointtype key_shape(KeyAt[place]) pointsize point_size'
point_size = format eq 'pdf' ? 0.45 : 0.6
x_label = ''

set border 3 linecolor rgb '#606060'
set tics nomirror out scale 0.5 textcolor rgb '#303030'
set grid ytics linetype 1 linecolor rgb '#e4e4e4'
set style line 100 linecolor rgb '#808080' dashtype 2
unset key

# A cluster of bars for each category, on a linear scale unless `logarithmic` is set.
if (!exists('logarithmic')) { logarithmic = 0 }
panel_height = 290
panel_foot = 80
key_look = 'with boxes'
set style fill solid noborder

bar = 0.8 / |Key|
shift(c) = (KeyPlace[CurveKey[c]] - (|Key| + 1) / 2.) * bar
set xrange [0.4:|Category| + 0.6]
# Labels, since gnuplot reads the text of a tic as a format.
unset xtics
set for [i = 1:|Category|] label 10 + i Category[i] at first i, graph 0 offset 0, -0.7 \
    right rotate by 35
if (reference) { set arrow from graph 0, first reference to graph 1, first reference nohead \
    front linestyle 100 }

floor_y(p) = logarithmic ? larger(0.5, decade(smaller(YMin[p], YMax[p]) / 2.)) : 0
ceiling(p) = logarithmic ? 10 * decade(larger(1, YMax[p])) : 1.05 * larger(1, YMax[p])
if (logarithmic) { set logscale y; set format y '%.0s%c'; unset mytics }

draw = 'plot [] [floor_y(p):ceiling(p)] for [c = FirstCurve[p]:LastCurve[p]] $Points index c - 1 \
    using ($1 + shift(c)):($2 > 0 ? $2 : NaN):(bar) with boxes linecolor rgb colour(c)'

# Lays the panels out under a heading and one key. Text is never "enhanced": it is the user's.
rows = ceil(1. * |Panel| / columns)
keys_across = smaller(|Key|, |Key| > 8 ? 6 : 8)
head = 50 + 20 * ceil(1. * |Key| / keys_across)
width = 1100.
height = 1. * head + rows * panel_height + 16 + 13 * |Footnote|

if (format eq 'pdf') {
    set terminal pdfcairo noenhanced font 'sans,12' size width / 100, height / 100
} else {
    set terminal svg noenhanced font 'sans-serif,12' size width, height background 'white'
}
set output name . '.' . format
set multiplot

cell = (width - 30) / columns
do for [p = 1:|Panel|] {
    left = 30 + (p - 1) % columns * cell
    top = height - head - (p - 1) / columns * panel_height
    set lmargin at screen (left + 48) / width
    set rmargin at screen (left + cell - 18) / width
    set tmargin at screen (top - 22) / height
    set bmargin at screen (top - panel_height + panel_foot) / height
    set label 1 Panel[p] at screen (left + 15 + cell / 2) / width, (top - 10) / height center
    set label 2 ((p - 1) % columns == 0 ? y_label : '') center rotate by 90 \
        at screen 22 / width, (top - 11 - (panel_height - panel_foot) / 2) / height
    set label 3 (p + columns > |Panel| ? x_label : '') center \
        at screen (left + 15 + cell / 2) / width, (top - panel_height + 6) / height
    eval draw
}

unset label
unset arrow
unset border
unset tics
unset grid
unset logscale
set label 1 heading at screen 0.5, 1 - 18 / height center font ',15'
do for [i = 1:|Footnote|] {
    set label 1 + i Footnote[i] at screen 0.5, (9 + 13 * (|Footnote| - i)) / height center \
        font ',10' textcolor rgb '#606060'
}
set margins 0, 0, 0, 0
set key at screen 0.5, 1 - 36 / height center top horizontal maxcolumns keys_across \
    Left reverse samplen 2 width 1
array KeyAt[|Key|]
do for [k = 1:|Key|] { KeyAt[KeyPlace[k]] = k }
eval 'plot [0:1] [0:1] for [place = 1:|Key|] NaN ' . key_look . \
    ' linecolor rgb key_colour(KeyAt[place]) title Key[KeyAt[place]]'
unset multiplot
unset output
