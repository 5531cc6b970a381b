set encoding utf8
name = 'counters'
heading = 'Counters on 2 workers'
y_label = 'count'
most_columns = 1
reference = 0
array Footnote[2]
Footnote[1] = 'Medians of 1 to 15 repetitions on AMD EPYC (cores: 2). seq, stw and dlg are our C versions of those designs, not the compilers. Graph input was generated (768111'
Footnote[2] = 'vertices); it is not orkut.'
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
array Key[8]
Key[1] = 'seq'
Key[2] = 'stw'
Key[3] = 'dlg'
Key[4] = 'hh-paper'
Key[5] = 'hh'
Key[6] = 'boehm'
Key[7] = 'jemalloc'
Key[8] = 'mimalloc'
array KeyStyle[8] = [1, 2, 3, 4, 5, 8, 6, 7]
array KeyPlace[8] = [1, 2, 3, 4, 5, 8, 6, 7]
array Panel[3]
Panel[1] = 'collections'
Panel[2] = 'steals'
Panel[3] = 'promotions'
array FirstCurve[3] = [1, 7, 15]
array LastCurve[3] = [6, 14, 19]
array XMax[3] = [20, 20, 20]
array YMin[3] = [1, 1, 2]
array YMax[3] = [4530, 43, 1.31072e+08]
array CurveKey[19] = [1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, 7, 8, 6, 1, 2, 3, 4, 5]
# One block for each curve: x, y, low, high, measured.
$Points << END
1 0 NaN NaN NaN
2 12 NaN NaN NaN
3 14 NaN NaN NaN
4 12 NaN NaN NaN
5 13 NaN NaN NaN
6 158 NaN NaN NaN
7 2 NaN NaN NaN
8 0 NaN NaN NaN
9 65 NaN NaN NaN
10 1 NaN NaN NaN
11 49 NaN NaN NaN
12 103 NaN NaN NaN
13 14 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 1 NaN NaN NaN
17 1 NaN NaN NaN
18 13 NaN NaN NaN
19 3 NaN NaN NaN
20 299 NaN NaN NaN


1 0 NaN NaN NaN
2 4 NaN NaN NaN
3 5 NaN NaN NaN
4 4 NaN NaN NaN
5 5 NaN NaN NaN
6 67 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 24 NaN NaN NaN
10 0 NaN NaN NaN
11 19 NaN NaN NaN
12 37 NaN NaN NaN
13 5 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 1 NaN NaN NaN
17 1 NaN NaN NaN
18 12 NaN NaN NaN
19 2 NaN NaN NaN
20 124 NaN NaN NaN


1 0 NaN NaN NaN
2 11 NaN NaN NaN
3 12 NaN NaN NaN
4 11 NaN NaN NaN
5 12 NaN NaN NaN
6 1084 NaN NaN NaN
7 3 NaN NaN NaN
8 0 NaN NaN NaN
9 205 NaN NaN NaN
10 2 NaN NaN NaN
11 170 NaN NaN NaN
12 571.5 NaN NaN NaN
13 12 NaN NaN NaN
14 3 NaN NaN NaN
15 3 NaN NaN NaN
16 13 NaN NaN NaN
17 2 NaN NaN NaN
18 2670 NaN NaN NaN
19 292.5 NaN NaN NaN
20 3951 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 1 NaN NaN NaN
4 1 NaN NaN NaN
5 1 NaN NaN NaN
6 4530 NaN NaN NaN
7 2 NaN NaN NaN
8 0 NaN NaN NaN
9 481 NaN NaN NaN
10 0 NaN NaN NaN
11 512 NaN NaN NaN
12 1024 NaN NaN NaN
13 1 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 1 NaN NaN NaN
17 36 NaN NaN NaN
18 278 NaN NaN NaN
19 1 NaN NaN NaN
20 3585 NaN NaN NaN


1 0 NaN NaN NaN
2 12 NaN NaN NaN
3 13 NaN NaN NaN
4 12 NaN NaN NaN
5 13 NaN NaN NaN
6 3806 NaN NaN NaN
7 2 NaN NaN NaN
8 0 NaN NaN NaN
9 598 NaN NaN NaN
10 2 NaN NaN NaN
11 701.5 NaN NaN NaN
12 2143 NaN NaN NaN
13 13 NaN NaN NaN
14 6 NaN NaN NaN
15 6 NaN NaN NaN
16 33 NaN NaN NaN
17 3 NaN NaN NaN
18 4 NaN NaN NaN
19 85 NaN NaN NaN
20 3431 NaN NaN NaN


1 0 NaN NaN NaN
2 2 NaN NaN NaN
3 3 NaN NaN NaN
4 2 NaN NaN NaN
5 3 NaN NaN NaN
6 10 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 3 NaN NaN NaN
10 0 NaN NaN NaN
11 3 NaN NaN NaN
12 5 NaN NaN NaN
13 3 NaN NaN NaN
14 1 NaN NaN NaN
15 1 NaN NaN NaN
16 1 NaN NaN NaN
17 2 NaN NaN NaN
18 10 NaN NaN NaN
19 1 NaN NaN NaN
20 29 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 0 NaN NaN NaN
4 0 NaN NaN NaN
5 0 NaN NaN NaN
6 0 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 0 NaN NaN NaN
10 0 NaN NaN NaN
11 0 NaN NaN NaN
12 0 NaN NaN NaN
13 0 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 0 NaN NaN NaN
17 0 NaN NaN NaN
18 0 NaN NaN NaN
19 0 NaN NaN NaN
20 0 NaN NaN NaN


1 6.5 NaN NaN NaN
2 5 NaN NaN NaN
3 11.5 NaN NaN NaN
4 11 NaN NaN NaN
5 12 NaN NaN NaN
6 13.5 NaN NaN NaN
7 10 NaN NaN NaN
8 8 NaN NaN NaN
9 23 NaN NaN NaN
10 7 NaN NaN NaN
11 13.5 NaN NaN NaN
12 13 NaN NaN NaN
13 11 NaN NaN NaN
14 18.5 NaN NaN NaN
15 18 NaN NaN NaN
16 20.5 NaN NaN NaN
17 12 NaN NaN NaN
18 27 NaN NaN NaN
19 4.5 NaN NaN NaN
20 6 NaN NaN NaN


1 5 NaN NaN NaN
2 4.5 NaN NaN NaN
3 7 NaN NaN NaN
4 7 NaN NaN NaN
5 9 NaN NaN NaN
6 9 NaN NaN NaN
7 5 NaN NaN NaN
8 2.5 NaN NaN NaN
9 16 NaN NaN NaN
10 5 NaN NaN NaN
11 10.5 NaN NaN NaN
12 10 NaN NaN NaN
13 7 NaN NaN NaN
14 14.5 NaN NaN NaN
15 16 NaN NaN NaN
16 16.5 NaN NaN NaN
17 1 NaN NaN NaN
18 34 NaN NaN NaN
19 4 NaN NaN NaN
20 5 NaN NaN NaN


1 5.5 NaN NaN NaN
2 4.5 NaN NaN NaN
3 9 NaN NaN NaN
4 9.5 NaN NaN NaN
5 11 NaN NaN NaN
6 16.5 NaN NaN NaN
7 5 NaN NaN NaN
8 5.5 NaN NaN NaN
9 20 NaN NaN NaN
10 6 NaN NaN NaN
11 15 NaN NaN NaN
12 12.5 NaN NaN NaN
13 10 NaN NaN NaN
14 19.5 NaN NaN NaN
15 20.5 NaN NaN NaN
16 19.5 NaN NaN NaN
17 15 NaN NaN NaN
18 30 NaN NaN NaN
19 4 NaN NaN NaN
20 1 NaN NaN NaN


1 5.5 NaN NaN NaN
2 5.5 NaN NaN NaN
3 12.5 NaN NaN NaN
4 10.5 NaN NaN NaN
5 9 NaN NaN NaN
6 23.5 NaN NaN NaN
7 9 NaN NaN NaN
8 5 NaN NaN NaN
9 22 NaN NaN NaN
10 7 NaN NaN NaN
11 9.5 NaN NaN NaN
12 13 NaN NaN NaN
13 12 NaN NaN NaN
14 18 NaN NaN NaN
15 21 NaN NaN NaN
16 19 NaN NaN NaN
17 8 NaN NaN NaN
18 30 NaN NaN NaN
19 4.5 NaN NaN NaN
20 2 NaN NaN NaN


1 5 NaN NaN NaN
2 6 NaN NaN NaN
3 14 NaN NaN NaN
4 15 NaN NaN NaN
5 12.5 NaN NaN NaN
6 28.5 NaN NaN NaN
7 16 NaN NaN NaN
8 5.5 NaN NaN NaN
9 36 NaN NaN NaN
10 7 NaN NaN NaN
11 23 NaN NaN NaN
12 19.5 NaN NaN NaN
13 18 NaN NaN NaN
14 26 NaN NaN NaN
15 28 NaN NaN NaN
16 24.5 NaN NaN NaN
17 10 NaN NaN NaN
18 30 NaN NaN NaN
19 4 NaN NaN NaN
20 2 NaN NaN NaN


1 5 NaN NaN NaN
2 5 NaN NaN NaN
3 17.5 NaN NaN NaN
4 14 NaN NaN NaN
5 13.5 NaN NaN NaN
6 35 NaN NaN NaN
7 15 NaN NaN NaN
8 7 NaN NaN NaN
9 43 NaN NaN NaN
10 6 NaN NaN NaN
11 26 NaN NaN NaN
12 25.5 NaN NaN NaN
13 16 NaN NaN NaN
14 25 NaN NaN NaN
15 27.5 NaN NaN NaN
16 21.5 NaN NaN NaN
17 2 NaN NaN NaN
18 25 NaN NaN NaN
19 3.5 NaN NaN NaN
20 4 NaN NaN NaN


1 5.5 NaN NaN NaN
2 6 NaN NaN NaN
3 9 NaN NaN NaN
4 11 NaN NaN NaN
5 9 NaN NaN NaN
6 13.5 NaN NaN NaN
7 9 NaN NaN NaN
8 5.5 NaN NaN NaN
9 24 NaN NaN NaN
10 6 NaN NaN NaN
11 12 NaN NaN NaN
12 12.5 NaN NaN NaN
13 8 NaN NaN NaN
14 16 NaN NaN NaN
15 19.5 NaN NaN NaN
16 17.5 NaN NaN NaN
17 1 NaN NaN NaN
18 33 NaN NaN NaN
19 4.5 NaN NaN NaN
20 1 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 0 NaN NaN NaN
4 0 NaN NaN NaN
5 0 NaN NaN NaN
6 0 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 0 NaN NaN NaN
10 0 NaN NaN NaN
11 0 NaN NaN NaN
12 0 NaN NaN NaN
13 0 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 0 NaN NaN NaN
17 0 NaN NaN NaN
18 0 NaN NaN NaN
19 0 NaN NaN NaN
20 0 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 0 NaN NaN NaN
4 0 NaN NaN NaN
5 0 NaN NaN NaN
6 0 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 0 NaN NaN NaN
10 0 NaN NaN NaN
11 0 NaN NaN NaN
12 0 NaN NaN NaN
13 0 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 0 NaN NaN NaN
17 0 NaN NaN NaN
18 0 NaN NaN NaN
19 0 NaN NaN NaN
20 0 NaN NaN NaN


1 0 NaN NaN NaN
2 12.5 NaN NaN NaN
3 19.5 NaN NaN NaN
4 12.5 NaN NaN NaN
5 25.5 NaN NaN NaN
6 29.5 NaN NaN NaN
7 12 NaN NaN NaN
8 9 NaN NaN NaN
9 42 NaN NaN NaN
10 11 NaN NaN NaN
11 27.5 NaN NaN NaN
12 31.5 NaN NaN NaN
13 20 NaN NaN NaN
14 29.5 NaN NaN NaN
15 34 NaN NaN NaN
16 7.681e+05 NaN NaN NaN
17 2 NaN NaN NaN
18 14 NaN NaN NaN
19 1e+06 NaN NaN NaN
20 1.311e+08 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 0 NaN NaN NaN
4 0 NaN NaN NaN
5 0 NaN NaN NaN
6 0 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 0 NaN NaN NaN
10 0 NaN NaN NaN
11 0 NaN NaN NaN
12 0 NaN NaN NaN
13 0 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 7.681e+05 NaN NaN NaN
17 2.765e+07 NaN NaN NaN
18 0 NaN NaN NaN
19 1e+06 NaN NaN NaN
20 1.311e+08 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 0 NaN NaN NaN
4 0 NaN NaN NaN
5 0 NaN NaN NaN
6 0 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 0 NaN NaN NaN
10 0 NaN NaN NaN
11 0 NaN NaN NaN
12 0 NaN NaN NaN
13 1576 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 7.681e+05 NaN NaN NaN
17 1.072e+07 NaN NaN NaN
18 0 NaN NaN NaN
19 1e+06 NaN NaN NaN
20 1.311e+08 NaN NaN NaN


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

logarithmic = 1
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
