set encoding utf8
name = 'inflation'
heading = 'Memory inflation'
y_label = 'peak heap over seq''s'
most_columns = 1
reference = 1
array Footnote[2]
Footnote[1] = 'Medians of 1 to 15 repetitions on AMD EPYC (cores: 2). seq, stw and dlg are our C versions of those designs, not the compilers. Graph input was generated (768111'
Footnote[2] = 'vertices); it is not orkut.'
array Category[16]
Category[1] = 'tabulate'
Category[2] = 'map'
Category[3] = 'reduce'
Category[4] = 'filter'
Category[5] = 'msort-pure'
Category[6] = 'dmm'
Category[7] = 'smvm'
Category[8] = 'strassen'
Category[9] = 'raytracer'
Category[10] = 'msort'
Category[11] = 'dedup'
Category[12] = 'tourney'
Category[13] = 'reachability'
Category[14] = 'usp'
Category[15] = 'usp-tree'
Category[16] = 'multi-usp-tree'
array Key[5]
Key[1] = 'stw'
Key[2] = 'dlg'
Key[3] = 'hh-paper'
Key[4] = 'hh'
Key[5] = 'boehm'
array KeyStyle[5] = [2, 3, 4, 5, 8]
array KeyPlace[5] = [1, 2, 3, 4, 5]
array Panel[2]
Panel[1] = '1 worker'
Panel[2] = '2 workers'
array FirstCurve[2] = [1, 6]
array LastCurve[2] = [5, 10]
array XMax[2] = [16, 16]
array YMin[2] = [0.683789, 0.683893]
array YMax[2] = [3.59824, 4.61501]
array CurveKey[10] = [1, 2, 3, 4, 5, 1, 2, 3, 4, 5]
# One block for each curve: x, y, low, high, measured.
$Points << END
1 1 NaN NaN NaN
2 1 NaN NaN NaN
3 1 NaN NaN NaN
4 1 NaN NaN NaN
5 1 NaN NaN NaN
6 1 NaN NaN NaN
7 1 NaN NaN NaN
8 1 NaN NaN NaN
9 1 NaN NaN NaN
10 1 NaN NaN NaN
11 1 NaN NaN NaN
12 1 NaN NaN NaN
13 1 NaN NaN NaN
14 1 NaN NaN NaN
15 1 NaN NaN NaN
16 1 NaN NaN NaN


1 1 NaN NaN NaN
2 0.9999 NaN NaN NaN
3 1 NaN NaN NaN
4 1 NaN NaN NaN
5 1.232 NaN NaN NaN
6 1.754 NaN NaN NaN
7 1 NaN NaN NaN
8 0.9832 NaN NaN NaN
9 1 NaN NaN NaN
10 0.8993 NaN NaN NaN
11 1.019 NaN NaN NaN
12 1 NaN NaN NaN
13 1 NaN NaN NaN
14 1 NaN NaN NaN
15 0.9998 NaN NaN NaN
16 0.9911 NaN NaN NaN


1 1.082 NaN NaN NaN
2 1.041 NaN NaN NaN
3 1.083 NaN NaN NaN
4 1.053 NaN NaN NaN
5 1.317 NaN NaN NaN
6 1.158 NaN NaN NaN
7 1.122 NaN NaN NaN
8 1.444 NaN NaN NaN
9 2.727 NaN NaN NaN
10 1.342 NaN NaN NaN
11 1.884 NaN NaN NaN
12 1.188 NaN NaN NaN
13 1.125 NaN NaN NaN
14 1.123 NaN NaN NaN
15 1.28 NaN NaN NaN
16 2.25 NaN NaN NaN


1 1 NaN NaN NaN
2 1 NaN NaN NaN
3 1 NaN NaN NaN
4 1 NaN NaN NaN
5 1 NaN NaN NaN
6 1 NaN NaN NaN
7 1 NaN NaN NaN
8 1 NaN NaN NaN
9 1 NaN NaN NaN
10 1 NaN NaN NaN
11 1 NaN NaN NaN
12 1 NaN NaN NaN
13 1 NaN NaN NaN
14 1 NaN NaN NaN
15 1 NaN NaN NaN
16 1 NaN NaN NaN


1 0.9999 NaN NaN NaN
2 0.9999 NaN NaN NaN
3 0.9999 NaN NaN NaN
4 0.9964 NaN NaN NaN
5 3.285 NaN NaN NaN
6 1.55 NaN NaN NaN
7 0.9997 NaN NaN NaN
8 3.598 NaN NaN NaN
9 1.409 NaN NaN NaN
10 2.739 NaN NaN NaN
11 3.378 NaN NaN NaN
12 0.8006 NaN NaN NaN
13 1.006 NaN NaN NaN
14 1.006 NaN NaN NaN
15 0.9834 NaN NaN NaN
16 0.6838 NaN NaN NaN


1 1 NaN NaN NaN
2 1 NaN NaN NaN
3 1 NaN NaN NaN
4 1 NaN NaN NaN
5 1.258 NaN NaN NaN
6 0.9584 NaN NaN NaN
7 1 NaN NaN NaN
8 1.302 NaN NaN NaN
9 1.02 NaN NaN NaN
10 1.352 NaN NaN NaN
11 1.522 NaN NaN NaN
12 1 NaN NaN NaN
13 0.9999 NaN NaN NaN
14 0.9997 NaN NaN NaN
15 1.033 NaN NaN NaN
16 1 NaN NaN NaN


1 1.001 NaN NaN NaN
2 1.001 NaN NaN NaN
3 1.002 NaN NaN NaN
4 1.001 NaN NaN NaN
5 1.317 NaN NaN NaN
6 2.73 NaN NaN NaN
7 1.002 NaN NaN NaN
8 1.15 NaN NaN NaN
9 1.521 NaN NaN NaN
10 1.352 NaN NaN NaN
11 1.263 NaN NaN NaN
12 1.299 NaN NaN NaN
13 1.024 NaN NaN NaN
14 1.023 NaN NaN NaN
15 1.057 NaN NaN NaN
16 1.201 NaN NaN NaN


1 1.082 NaN NaN NaN
2 1.041 NaN NaN NaN
3 1.083 NaN NaN NaN
4 1.053 NaN NaN NaN
5 1.317 NaN NaN NaN
6 1.501 NaN NaN NaN
7 1.122 NaN NaN NaN
8 1.496 NaN NaN NaN
9 2.727 NaN NaN NaN
10 1.341 NaN NaN NaN
11 2.209 NaN NaN NaN
12 1.188 NaN NaN NaN
13 1.122 NaN NaN NaN
14 1.123 NaN NaN NaN
15 1.284 NaN NaN NaN
16 2.251 NaN NaN NaN


1 1.001 NaN NaN NaN
2 1.001 NaN NaN NaN
3 1.001 NaN NaN NaN
4 1.001 NaN NaN NaN
5 1.161 NaN NaN NaN
6 1.207 NaN NaN NaN
7 1.002 NaN NaN NaN
8 1.075 NaN NaN NaN
9 1.272 NaN NaN NaN
10 1.162 NaN NaN NaN
11 1.288 NaN NaN NaN
12 1.002 NaN NaN NaN
13 1.006 NaN NaN NaN
14 1.006 NaN NaN NaN
15 1.037 NaN NaN NaN
16 1.159 NaN NaN NaN


1 0.9999 NaN NaN NaN
2 0.9999 NaN NaN NaN
3 0.9999 NaN NaN NaN
4 0.9964 NaN NaN NaN
5 3.542 NaN NaN NaN
6 1.55 NaN NaN NaN
7 0.9997 NaN NaN NaN
8 3.528 NaN NaN NaN
9 1.41 NaN NaN NaN
10 3.014 NaN NaN NaN
11 4.615 NaN NaN NaN
12 0.8006 NaN NaN NaN
13 1.007 NaN NaN NaN
14 1.007 NaN NaN NaN
15 0.9842 NaN NaN NaN
16 0.6839 NaN NaN NaN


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
