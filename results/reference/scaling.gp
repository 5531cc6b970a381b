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
array YMin[2] = [0.346566, 0.830883]
array YMax[2] = [2.65243, 2.64187]
array CurveKey[34] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
# One block for each curve: x, y, low, high, measured.
$Points << END
1 1.009 0.83 1.706 NaN
2 2.218 1.714 2.652 NaN


1 0.8026 0.7622 0.9099 NaN
2 1.633 1.251 1.717 NaN


1 0.7881 0.7336 0.8657 NaN
2 1.326 1.08 1.481 NaN


1 0.8187 0.6863 0.8301 NaN
2 1.056 1.035 1.32 NaN


1 0.7646 0.6902 0.8229 NaN
2 1.152 1.151 1.466 NaN


1 1.142 0.9164 1.145 NaN
2 1.73 1.534 2.01 NaN


1 0.9226 0.8612 1.019 NaN
2 1.067 0.8069 1.675 NaN


1 0.778 0.6468 0.7952 NaN
2 1.042 1.038 1.464 NaN


1 0.9888 0.825 1.049 NaN
2 1.176 1.026 1.807 NaN


1 0.981 0.7855 0.994 NaN
2 1.248 1.213 1.699 NaN


1 1.027 0.8437 1.053 NaN
2 1.554 1.517 1.796 NaN


1 1.01 0.8726 1.028 NaN
2 1.56 1.534 1.937 NaN


1 0.6762 0.5675 0.9471 NaN
2 0.527 0.3761 1.532 NaN


1 0.8499 0.6886 0.8643 NaN
2 1.335 1.284 1.712 NaN


1 0.7635 0.7112 0.7874 NaN
2 1.233 0.9714 1.522 NaN


1 0.475 0.4463 0.4812 NaN
2 0.6908 0.6678 0.8005 NaN


1 0.3466 0.3466 0.3466 NaN
2 0.8218 0.8218 0.8218 NaN


1 1.064 0.9991 1.676 NaN
2 2.135 1.804 2.642 NaN


1 0.914 0.9119 1.021 NaN
2 1.567 1.227 1.653 NaN


1 0.9669 0.918 0.9798 NaN
2 1.597 1.28 1.641 NaN


1 0.9922 0.8569 0.9992 NaN
2 1.277 1.26 1.769 NaN


1 0.9797 0.8209 1.019 NaN
2 1.337 1.325 1.787 NaN


1 1.014 0.8119 1.023 NaN
2 1.764 1.738 2.006 NaN


1 1.001 0.9522 1.067 NaN
2 1.071 0.6476 1.63 NaN


1 1.028 0.8194 1.062 NaN
2 1.236 1.192 1.884 NaN


1 1.049 0.9058 1.125 NaN
2 1.209 1.149 1.909 NaN


1 0.9955 0.7962 1.001 NaN
2 1.252 1.23 1.755 NaN


1 0.9948 0.7722 1.02 NaN
2 1.559 1.532 1.871 NaN


1 0.974 0.7991 1.003 NaN
2 1.648 1.407 1.991 NaN


1 1.027 0.761 1.052 NaN
2 0.8309 0.5497 1.861 NaN


1 0.9663 0.8076 0.97 NaN
2 1.433 1.367 1.838 NaN


1 0.8399 0.8264 0.8789 NaN
2 1.314 1.299 1.59 NaN


1 0.9339 0.8156 0.9684 NaN
2 1.477 1.271 1.93 NaN


1 0.9387 0.9387 0.9387 NaN
2 1.54 1.54 1.54 NaN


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
