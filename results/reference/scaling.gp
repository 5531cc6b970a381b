set encoding utf8
name = 'scaling'
heading = 'Speedups of hierarchical heaps'
y_label = 'speedup'
most_columns = 2
reference = 0
array Footnote[2]
Footnote[1] = 'Medians of 1 to 7 repetitions on Oxide Virtual Turin-like Processor (cores: 2). seq, stw and dlg are our C versions of those designs, not the compilers. Graph input was'
Footnote[2] = 'generated (768111 vertices); it is not orkut.'
array Key[17]
Key[1] = 'fib'
Key[2] = 'tabulate'
Key[3] = 'map'
Key[4] = 'reduce'
Key[5] = 'filter'
Key[6] = 'msort-pure'
Key[7] = 'dmm'
Key[8] = 'smvm'
Key[9] = 'strassen'
Key[10] = 'raytracer'
Key[11] = 'msort'
Key[12] = 'dedup'
Key[13] = 'tourney'
Key[14] = 'reachability'
Key[15] = 'usp'
Key[16] = 'usp-tree'
Key[17] = 'multi-usp-tree'
array KeyStyle[17] = [9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25]
array KeyPlace[17] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
array Panel[2]
Panel[1] = 'hh-paper'
Panel[2] = 'hh'
array FirstCurve[2] = [1, 18]
array LastCurve[2] = [17, 34]
array XMax[2] = [2, 2]
array YMin[2] = [0.373624, 0.842287]
array YMax[2] = [2.64492, 2.64374]
array CurveKey[34] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
# One block for each curve: x, y, low, high, measured.
$Points << END
1 1.092 0.6879 1.308 NaN
2 2.28 2.11 2.645 NaN


1 0.9119 0.8816 1.008 NaN
2 1.712 1.674 1.726 NaN


1 0.7902 0.7853 0.8913 NaN
2 1.514 1.25 1.585 NaN


1 0.7226 0.6365 0.7423 NaN
2 1.416 1.404 1.489 NaN


1 0.9108 0.7681 0.9228 NaN
2 1.466 1.416 1.576 NaN


1 1.128 1.11 1.141 NaN
2 2.237 1.419 2.27 NaN


1 0.9599 0.6844 0.997 NaN
2 1.838 1.729 1.989 NaN


1 0.7937 0.7743 0.88 NaN
2 1.539 1.375 1.657 NaN


1 0.9314 0.8016 1.007 NaN
2 1.697 1.579 1.807 NaN


1 0.9954 0.884 1.028 NaN
2 1.971 1.552 1.978 NaN


1 1.039 0.9679 1.12 NaN
2 1.998 1.71 2.12 NaN


1 1.084 1.046 1.156 NaN
2 2.124 2.076 2.231 NaN


1 0.534 0.5071 0.7144 NaN
2 1.199 0.8987 1.663 NaN


1 0.8212 0.7543 1.011 NaN
2 1.396 1.396 1.504 NaN


1 0.9279 0.7721 0.965 NaN
2 1.379 1.245 1.535 NaN


1 0.3811 0.3451 0.4679 NaN
2 0.5224 0.3709 0.5523 NaN


1 0.3736 0.3736 0.3736 NaN
2 0.663 0.663 0.663 NaN


1 0.9833 0.7318 1.347 NaN
2 2.26 2.102 2.644 NaN


1 1.034 0.9721 1.068 NaN
2 1.781 1.71 1.848 NaN


1 0.9348 0.4825 1.031 NaN
2 1.841 1.539 1.893 NaN


1 0.8935 0.8616 0.9535 NaN
2 1.805 1.607 1.87 NaN


1 1.015 0.9955 1.082 NaN
2 1.932 1.43 1.981 NaN


1 1.02 1.008 1.039 NaN
2 2.213 1.715 2.248 NaN


1 1.004 0.9153 1.092 NaN
2 1.833 1.166 2.057 NaN


1 0.995 0.9051 1.079 NaN
2 2.007 1.94 2.236 NaN


1 0.9795 0.8566 1.074 NaN
2 1.765 1.76 1.95 NaN


1 0.9978 0.9909 1.04 NaN
2 1.982 1.85 2.022 NaN


1 1.016 0.9767 1.076 NaN
2 2.046 1.916 2.122 NaN


1 1.042 0.963 1.15 NaN
2 2.277 2.051 2.362 NaN


1 0.928 0.8091 0.9385 NaN
2 1.844 0.6167 1.857 NaN


1 0.93 0.7815 1.078 NaN
2 1.421 1.126 1.593 NaN


1 0.8958 0.8278 0.9531 NaN
2 1.466 1.245 1.665 NaN


1 0.8423 0.6323 0.9217 NaN
2 1.468 1.158 1.497 NaN


1 0.8637 0.8637 0.8637 NaN
2 1.103 1.103 1.103 NaN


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

# Speedup against workers, on the same axes in every panel but one that outgrows them.
x_label = 'workers'
margin = larger(0.1, 0.03 * largest_x)
set xrange [(largest_x > 8 ? 0 : 1 - margin):largest_x + margin]
set xtics larger(1, step(largest_x))
top_y(p) = larger(YMax[p], larger(largest_x, smaller(largest_y, 1.25 * largest_x)))
set errorbars small

draw = 'set ytics step(top_y(p)); set yrange [0:1.05 * top_y(p)]; \
    plot x with lines linestyle 100, \
    for [c = FirstCurve[p]:LastCurve[p]] $Points index c - 1 using 1:2:3:4 \
    with yerrorlines linewidth 1.3 linecolor rgb colour(c) pointtype shape(c) pointsize point_size'
set samples 2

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
