set encoding utf8
name = 'scaling'
heading = 'Speedups of hierarchical heaps'
y_label = 'speedup'
most_columns = 2
reference = 0
array Footnote[2]
Footnote[1] = 'Medians of 1 to 15 repetitions on AMD EPYC (cores: 2). seq, stw and dlg are our C versions of those designs, not the compilers. Graph input was generated (768111'
Footnote[2] = 'vertices); it is not orkut.'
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
array YMin[2] = [0.562351, 0.883998]
array YMax[2] = [2.27375, 2.19418]
array CurveKey[34] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
# One block for each curve: x, y, low, high, measured.
$Points << END
1 0.9776 0.6488 1.012 NaN
2 1.982 1.805 2.019 NaN


1 0.9612 0.8966 0.9796 NaN
2 1.868 1.784 1.904 NaN


1 0.9147 0.5765 0.9388 NaN
2 1.635 1.461 1.713 NaN


1 0.9314 0.8868 0.9473 NaN
2 1.716 1.377 1.772 NaN


1 0.8778 0.6002 0.9589 NaN
2 1.689 1.063 1.79 NaN


1 1.079 1.039 1.104 NaN
2 2.064 1.72 2.204 NaN


1 1.017 0.9137 1.106 NaN
2 1.892 1.751 2.011 NaN


1 0.8059 0.7835 0.8378 NaN
2 1.448 1.238 1.557 NaN


1 0.9773 0.959 0.9939 NaN
2 1.788 1.427 1.871 NaN


1 0.9935 0.9275 0.9967 NaN
2 1.93 1.765 1.97 NaN


1 1.075 0.9421 1.135 NaN
2 2.11 1.657 2.197 NaN


1 1.111 1.031 1.158 NaN
2 2.154 1.637 2.274 NaN


1 0.8526 0.8329 0.8714 NaN
2 1.575 1.476 1.648 NaN


1 0.8728 0.7295 0.9079 NaN
2 1.635 1.356 1.804 NaN


1 0.878 0.8359 0.9322 NaN
2 1.631 1.175 1.802 NaN


1 0.5738 0.5564 0.5949 NaN
2 0.8407 0.7175 0.9254 NaN


1 0.5624 0.3955 0.5917 NaN
2 1.166 1.093 1.188 NaN


1 0.9934 0.9392 1.014 NaN
2 1.993 1.767 2.027 NaN


1 1.009 0.9843 1.033 NaN
2 1.951 1.832 2.009 NaN


1 0.9793 0.9067 1.012 NaN
2 1.777 1.695 1.913 NaN


1 1.007 0.9964 1.049 NaN
2 1.917 1.871 1.948 NaN


1 0.9967 0.6086 1.043 NaN
2 1.852 1.812 1.923 NaN


1 0.9792 0.9246 1.012 NaN
2 1.93 1.549 2.151 NaN


1 1.068 0.9379 1.13 NaN
2 1.892 1.784 2.061 NaN


1 1.016 0.9694 1.082 NaN
2 1.762 1.005 1.933 NaN


1 1.002 0.9791 1.035 NaN
2 1.874 1.833 1.962 NaN


1 1.002 0.9847 1.006 NaN
2 1.986 1.953 1.993 NaN


1 1.02 0.8502 1.063 NaN
2 2.01 1.776 2.083 NaN


1 0.9965 0.8775 1.024 NaN
2 2.138 1.896 2.194 NaN


1 0.884 0.829 0.9117 NaN
2 1.405 0.9172 1.786 NaN


1 0.9527 0.8261 1.01 NaN
2 1.826 1.603 1.94 NaN


1 0.9612 0.8676 1.03 NaN
2 1.826 1.605 1.963 NaN


1 0.9721 0.9366 1.042 NaN
2 1.757 1.262 1.991 NaN


1 0.9529 0.9064 0.967 NaN
2 1.744 1.537 1.966 NaN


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
