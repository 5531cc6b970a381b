set encoding utf8
name = 'gc-share'
heading = 'GC share'
y_label = '% of processor time'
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
array YMin[2] = [0.0483044, 0.0270574]
array YMax[2] = [67.4573, 60.0041]
array CurveKey[12] = [1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, 6]
# One block for each curve: x, y, low, high, measured.
$Points << END
1 0 NaN NaN NaN
2 0.74 NaN NaN NaN
3 1.672 NaN NaN NaN
4 0.5848 NaN NaN NaN
5 0.7685 NaN NaN NaN
6 3.116 NaN NaN NaN
7 1.965 NaN NaN NaN
8 0 NaN NaN NaN
9 2.139 NaN NaN NaN
10 0.05802 NaN NaN NaN
11 1.782 NaN NaN NaN
12 2.965 NaN NaN NaN
13 7.24 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 8.833 NaN NaN NaN
17 0.2847 NaN NaN NaN
18 39.01 NaN NaN NaN
19 8.769 NaN NaN NaN
20 17.27 NaN NaN NaN


1 0 NaN NaN NaN
2 0.7456 NaN NaN NaN
3 1.634 NaN NaN NaN
4 0.5892 NaN NaN NaN
5 0.7913 NaN NaN NaN
6 3.273 NaN NaN NaN
7 1.928 NaN NaN NaN
8 0 NaN NaN NaN
9 2.148 NaN NaN NaN
10 0.04897 NaN NaN NaN
11 1.775 NaN NaN NaN
12 2.998 NaN NaN NaN
13 7.335 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 9.051 NaN NaN NaN
17 0.2358 NaN NaN NaN
18 36.66 NaN NaN NaN
19 11.07 NaN NaN NaN
20 17.93 NaN NaN NaN


1 0 NaN NaN NaN
2 1.017 NaN NaN NaN
3 1.384 NaN NaN NaN
4 0.8416 NaN NaN NaN
5 0.5897 NaN NaN NaN
6 3.254 NaN NaN NaN
7 3.453 NaN NaN NaN
8 0 NaN NaN NaN
9 2.198 NaN NaN NaN
10 0.0483 NaN NaN NaN
11 2.014 NaN NaN NaN
12 3.018 NaN NaN NaN
13 1.954 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 0 NaN NaN NaN
17 1.479 NaN NaN NaN
18 40.94 NaN NaN NaN
19 4.392 NaN NaN NaN
20 13.53 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 2.135 NaN NaN NaN
4 2.91 NaN NaN NaN
5 1.907 NaN NaN NaN
6 2.228 NaN NaN NaN
7 2.535 NaN NaN NaN
8 0 NaN NaN NaN
9 1.761 NaN NaN NaN
10 0 NaN NaN NaN
11 1.245 NaN NaN NaN
12 1.324 NaN NaN NaN
13 0.6017 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 14.15 NaN NaN NaN
17 0.3189 NaN NaN NaN
18 67.46 NaN NaN NaN
19 0.3115 NaN NaN NaN
20 0.05512 NaN NaN NaN


1 0 NaN NaN NaN
2 0.7037 NaN NaN NaN
3 1.62 NaN NaN NaN
4 0.596 NaN NaN NaN
5 0.7761 NaN NaN NaN
6 3.261 NaN NaN NaN
7 1.914 NaN NaN NaN
8 0 NaN NaN NaN
9 2.167 NaN NaN NaN
10 0.05486 NaN NaN NaN
11 1.729 NaN NaN NaN
12 2.809 NaN NaN NaN
13 6.781 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 9.557 NaN NaN NaN
17 0.2668 NaN NaN NaN
18 37.37 NaN NaN NaN
19 8.421 NaN NaN NaN
20 15.77 NaN NaN NaN


1 0 NaN NaN NaN
2 0.668 NaN NaN NaN
3 1.501 NaN NaN NaN
4 0.5223 NaN NaN NaN
5 1.534 NaN NaN NaN
6 4.968 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 1.504 NaN NaN NaN
10 0 NaN NaN NaN
11 0.9313 NaN NaN NaN
12 1.229 NaN NaN NaN
13 14.83 NaN NaN NaN
14 0.2092 NaN NaN NaN
15 0.2061 NaN NaN NaN
16 0.2259 NaN NaN NaN
17 10.52 NaN NaN NaN
18 16.68 NaN NaN NaN
19 5.496 NaN NaN NaN
20 9.437 NaN NaN NaN


1 0 NaN NaN NaN
2 0.74 NaN NaN NaN
3 1.672 NaN NaN NaN
4 0.5848 NaN NaN NaN
5 0.7685 NaN NaN NaN
6 3.116 NaN NaN NaN
7 1.965 NaN NaN NaN
8 0 NaN NaN NaN
9 2.139 NaN NaN NaN
10 0.05802 NaN NaN NaN
11 1.782 NaN NaN NaN
12 2.965 NaN NaN NaN
13 7.24 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 8.833 NaN NaN NaN
17 0.2847 NaN NaN NaN
18 39.01 NaN NaN NaN
19 8.769 NaN NaN NaN
20 17.27 NaN NaN NaN


1 0 NaN NaN NaN
2 1.003 NaN NaN NaN
3 1.439 NaN NaN NaN
4 0.7108 NaN NaN NaN
5 1.395 NaN NaN NaN
6 4.749 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 4.018 NaN NaN NaN
10 0 NaN NaN NaN
11 2.345 NaN NaN NaN
12 4.093 NaN NaN NaN
13 3.682 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 26.46 NaN NaN NaN
17 0.9933 NaN NaN NaN
18 54.51 NaN NaN NaN
19 16.17 NaN NaN NaN
20 20.74 NaN NaN NaN


1 0 NaN NaN NaN
2 0.5153 NaN NaN NaN
3 0.7891 NaN NaN NaN
4 0.2585 NaN NaN NaN
5 0.8367 NaN NaN NaN
6 2.537 NaN NaN NaN
7 5.651 NaN NaN NaN
8 0 NaN NaN NaN
9 2.575 NaN NaN NaN
10 0.1673 NaN NaN NaN
11 1.761 NaN NaN NaN
12 2.214 NaN NaN NaN
13 1.368 NaN NaN NaN
14 0.08798 NaN NaN NaN
15 0.08562 NaN NaN NaN
16 19.15 NaN NaN NaN
17 0.6542 NaN NaN NaN
18 25.91 NaN NaN NaN
19 7.224 NaN NaN NaN
20 4.051 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 1.889 NaN NaN NaN
4 2.641 NaN NaN NaN
5 1.827 NaN NaN NaN
6 2.163 NaN NaN NaN
7 2.682 NaN NaN NaN
8 0 NaN NaN NaN
9 1.791 NaN NaN NaN
10 0 NaN NaN NaN
11 1.262 NaN NaN NaN
12 1.303 NaN NaN NaN
13 0.5815 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 10.69 NaN NaN NaN
17 0.2864 NaN NaN NaN
18 60 NaN NaN NaN
19 0.2673 NaN NaN NaN
20 0.02706 NaN NaN NaN


1 0 NaN NaN NaN
2 0.9426 NaN NaN NaN
3 1.204 NaN NaN NaN
4 0.7936 NaN NaN NaN
5 1.165 NaN NaN NaN
6 2.954 NaN NaN NaN
7 0.2685 NaN NaN NaN
8 0 NaN NaN NaN
9 2.793 NaN NaN NaN
10 0.1736 NaN NaN NaN
11 2.083 NaN NaN NaN
12 2.224 NaN NaN NaN
13 2.02 NaN NaN NaN
14 0.04964 NaN NaN NaN
15 0.03577 NaN NaN NaN
16 0.198 NaN NaN NaN
17 0.3487 NaN NaN NaN
18 10.98 NaN NaN NaN
19 11.69 NaN NaN NaN
20 4.25 NaN NaN NaN


1 0 NaN NaN NaN
2 0.6967 NaN NaN NaN
3 1.087 NaN NaN NaN
4 0.5022 NaN NaN NaN
5 1.632 NaN NaN NaN
6 3.808 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 1.554 NaN NaN NaN
10 0 NaN NaN NaN
11 0.6417 NaN NaN NaN
12 0.9594 NaN NaN NaN
13 22.52 NaN NaN NaN
14 0.2097 NaN NaN NaN
15 0.2076 NaN NaN NaN
16 0.1843 NaN NaN NaN
17 10.71 NaN NaN NaN
18 13.98 NaN NaN NaN
19 8.621 NaN NaN NaN
20 8.65 NaN NaN NaN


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
