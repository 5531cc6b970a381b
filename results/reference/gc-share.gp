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
array YMin[2] = [0.0594031, 0.0219052]
array YMax[2] = [58.9288, 54.5528]
array CurveKey[12] = [1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, 6]
# One block for each curve: x, y, low, high, measured.
$Points << END
1 0 NaN NaN NaN
2 2.77 NaN NaN NaN
3 2.155 NaN NaN NaN
4 1.964 NaN NaN NaN
5 2.212 NaN NaN NaN
6 4.382 NaN NaN NaN
7 0.8984 NaN NaN NaN
8 0 NaN NaN NaN
9 2.962 NaN NaN NaN
10 0.5478 NaN NaN NaN
11 2.783 NaN NaN NaN
12 4.847 NaN NaN NaN
13 2.199 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 10.6 NaN NaN NaN
17 0.3272 NaN NaN NaN
18 33.34 NaN NaN NaN
19 8.809 NaN NaN NaN
20 14.46 NaN NaN NaN


1 0 NaN NaN NaN
2 2.483 NaN NaN NaN
3 1.718 NaN NaN NaN
4 1.721 NaN NaN NaN
5 1.737 NaN NaN NaN
6 4.546 NaN NaN NaN
7 0.8406 NaN NaN NaN
8 0 NaN NaN NaN
9 3.135 NaN NaN NaN
10 0.5515 NaN NaN NaN
11 2.763 NaN NaN NaN
12 4.959 NaN NaN NaN
13 2.298 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 10.49 NaN NaN NaN
17 0.2788 NaN NaN NaN
18 33.5 NaN NaN NaN
19 10.32 NaN NaN NaN
20 14.27 NaN NaN NaN


1 0 NaN NaN NaN
2 3.559 NaN NaN NaN
3 2.457 NaN NaN NaN
4 2.301 NaN NaN NaN
5 1.2 NaN NaN NaN
6 4.705 NaN NaN NaN
7 0.8355 NaN NaN NaN
8 0 NaN NaN NaN
9 3.043 NaN NaN NaN
10 0.5163 NaN NaN NaN
11 3.026 NaN NaN NaN
12 5.25 NaN NaN NaN
13 2.993 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 0 NaN NaN NaN
17 1.249 NaN NaN NaN
18 34.59 NaN NaN NaN
19 7.977 NaN NaN NaN
20 11.96 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 5.06 NaN NaN NaN
4 8.02 NaN NaN NaN
5 4.457 NaN NaN NaN
6 2.239 NaN NaN NaN
7 3.042 NaN NaN NaN
8 0 NaN NaN NaN
9 2.046 NaN NaN NaN
10 0 NaN NaN NaN
11 1.79 NaN NaN NaN
12 2.074 NaN NaN NaN
13 0.9694 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 8.754 NaN NaN NaN
17 0.8153 NaN NaN NaN
18 58.93 NaN NaN NaN
19 0.3736 NaN NaN NaN
20 0.0594 NaN NaN NaN


1 0 NaN NaN NaN
2 2.434 NaN NaN NaN
3 1.707 NaN NaN NaN
4 1.61 NaN NaN NaN
5 1.975 NaN NaN NaN
6 4.465 NaN NaN NaN
7 0.8052 NaN NaN NaN
8 0 NaN NaN NaN
9 3.187 NaN NaN NaN
10 0.5375 NaN NaN NaN
11 2.835 NaN NaN NaN
12 4.735 NaN NaN NaN
13 2.706 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 10.56 NaN NaN NaN
17 0.3513 NaN NaN NaN
18 33.47 NaN NaN NaN
19 9.419 NaN NaN NaN
20 11.87 NaN NaN NaN


1 0 NaN NaN NaN
2 2.923 NaN NaN NaN
3 3.934 NaN NaN NaN
4 1.986 NaN NaN NaN
5 4.754 NaN NaN NaN
6 6.72 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 3.062 NaN NaN NaN
10 0 NaN NaN NaN
11 1.455 NaN NaN NaN
12 2.09 NaN NaN NaN
13 15.83 NaN NaN NaN
14 0.3146 NaN NaN NaN
15 0.3598 NaN NaN NaN
16 0.3074 NaN NaN NaN
17 8.631 NaN NaN NaN
18 19.48 NaN NaN NaN
19 5.821 NaN NaN NaN
20 14.17 NaN NaN NaN


1 0 NaN NaN NaN
2 2.77 NaN NaN NaN
3 2.155 NaN NaN NaN
4 1.964 NaN NaN NaN
5 2.212 NaN NaN NaN
6 4.382 NaN NaN NaN
7 0.8984 NaN NaN NaN
8 0 NaN NaN NaN
9 2.962 NaN NaN NaN
10 0.5478 NaN NaN NaN
11 2.783 NaN NaN NaN
12 4.847 NaN NaN NaN
13 2.199 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 10.6 NaN NaN NaN
17 0.3272 NaN NaN NaN
18 33.34 NaN NaN NaN
19 8.809 NaN NaN NaN
20 14.46 NaN NaN NaN


1 0 NaN NaN NaN
2 6.753 NaN NaN NaN
3 4.85 NaN NaN NaN
4 5.298 NaN NaN NaN
5 2.196 NaN NaN NaN
6 5.663 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 3.351 NaN NaN NaN
10 0 NaN NaN NaN
11 2.984 NaN NaN NaN
12 5.324 NaN NaN NaN
13 5.331 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 0 NaN NaN NaN
17 1.477 NaN NaN NaN
18 37.58 NaN NaN NaN
19 10.06 NaN NaN NaN
20 11.5 NaN NaN NaN


1 0 NaN NaN NaN
2 7.848 NaN NaN NaN
3 5.836 NaN NaN NaN
4 3.701 NaN NaN NaN
5 1.874 NaN NaN NaN
6 3.045 NaN NaN NaN
7 1.032 NaN NaN NaN
8 0 NaN NaN NaN
9 2.349 NaN NaN NaN
10 0.7407 NaN NaN NaN
11 2.489 NaN NaN NaN
12 2.666 NaN NaN NaN
13 0.7473 NaN NaN NaN
14 0.03926 NaN NaN NaN
15 0.02826 NaN NaN NaN
16 19.56 NaN NaN NaN
17 0.6873 NaN NaN NaN
18 16.85 NaN NaN NaN
19 7.907 NaN NaN NaN
20 5.806 NaN NaN NaN


1 0 NaN NaN NaN
2 0 NaN NaN NaN
3 4.973 NaN NaN NaN
4 6.304 NaN NaN NaN
5 3.926 NaN NaN NaN
6 2.063 NaN NaN NaN
7 1.863 NaN NaN NaN
8 0 NaN NaN NaN
9 2.019 NaN NaN NaN
10 0 NaN NaN NaN
11 1.514 NaN NaN NaN
12 1.746 NaN NaN NaN
13 0.8173 NaN NaN NaN
14 0 NaN NaN NaN
15 0 NaN NaN NaN
16 6.647 NaN NaN NaN
17 0.5207 NaN NaN NaN
18 54.55 NaN NaN NaN
19 0.2824 NaN NaN NaN
20 0.02191 NaN NaN NaN


1 0 NaN NaN NaN
2 8.745 NaN NaN NaN
3 6.236 NaN NaN NaN
4 4.076 NaN NaN NaN
5 2.401 NaN NaN NaN
6 2.882 NaN NaN NaN
7 1.161 NaN NaN NaN
8 0 NaN NaN NaN
9 2.799 NaN NaN NaN
10 0.1859 NaN NaN NaN
11 2.81 NaN NaN NaN
12 2.397 NaN NaN NaN
13 4.192 NaN NaN NaN
14 0.2787 NaN NaN NaN
15 0.2872 NaN NaN NaN
16 0.6689 NaN NaN NaN
17 13.66 NaN NaN NaN
18 32.86 NaN NaN NaN
19 0.7607 NaN NaN NaN
20 5.634 NaN NaN NaN


1 0 NaN NaN NaN
2 1.903 NaN NaN NaN
3 2.834 NaN NaN NaN
4 1.367 NaN NaN NaN
5 3.344 NaN NaN NaN
6 5.182 NaN NaN NaN
7 0 NaN NaN NaN
8 0 NaN NaN NaN
9 1.819 NaN NaN NaN
10 0 NaN NaN NaN
11 0.9807 NaN NaN NaN
12 1.759 NaN NaN NaN
13 15.35 NaN NaN NaN
14 0.2887 NaN NaN NaN
15 0.2901 NaN NaN NaN
16 0.2495 NaN NaN NaN
17 8.9 NaN NaN NaN
18 19.56 NaN NaN NaN
19 6.561 NaN NaN NaN
20 5.427 NaN NaN NaN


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
