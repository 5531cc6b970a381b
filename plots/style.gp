# What all plots share. hhlab puts the data before this file, and after it the plot's own script
# and panels.gp. The data is: the strings name, heading and y_label; most_columns and reference;
# arrays by key (Key, KeyStyle, KeyPlace), by panel (Panel, FirstCurve, LastCurve, XMax, YMax, and
# XMin and YMin, which are positive) and by curve (CurveKey, Label); the arrays Footnote and
# Category; and the datablock $Points, with one index for each curve.
if (!exists('format')) { format = 'svg' }

# The first ten are the systems, in the order of the tables. Those as published have hollow points.
Colours = '#6b6b6b #d98c00 #009e73 #0040a0 #d55e00 #cc79a7 #8c6d31 #909090 #b0a000 #3a9fd8 \
#1f77b4 #ff7f0e #2ca02c #d62728 #9467bd #8c564b #e377c2 #505050 #a0a010 #17becf'
Shapes = '13 5 9 7 11 15 2 12 4 6'
style_of(k) = int(KeyStyle[k])
key_colour(k) = word(Colours, style_of(k) <= 10 ? style_of(k) : 11 + (style_of(k) - 11) % 10)
key_shape(k) = int(word(Shapes, 1 + (style_of(k) - 1 + (style_of(k) - 1) / 20) % 10))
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
# For a logarithmic axis whose ends have this ratio: the ticks of one decade.
ticks(ratio) = ratio < 4 ? '1 1.2 1.5 2 2.5 3 4 5 6 8' : ratio < 20 ? '1 1.5 2 3 5 7' : \
    ratio < 2000 ? '1 2 5' : '1'
tick(list, i) = word(list, 1 + i % words(list)) * 10. ** (i / words(list) - 7)
# Commands that put the ticks `across` on the x axis and `up` on the y axis.
set_ticks = 'set xtics (1e-8); set for [i = 0:15 * words(across)] xtics add (tick(across, i)); \
    set ytics (1e-8); set for [i = 0:15 * words(up)] ytics add (tick(up, i)); '

# A plot's script may change these. Sizes are in pixels. It must set `draw`, the commands that
# draw panel p from its curves c.
columns = smaller(most_columns, |Panel|)
panel_height = columns > 2 ? 205 : 380
panel_foot = 45
width = 1100.
with_key = 1
key_look = 'with linespoints linewidth 1.5 pointtype key_shape(KeyAt[place]) pointsize point_size'
point_size = format eq 'pdf' ? 0.45 : format eq 'png' ? 1.4 : 0.6
x_label = ''

set border 3 linecolor rgb '#606060'
set tics nomirror out scale 0.5 textcolor rgb '#303030'
set grid ytics linetype 1 linecolor rgb '#e4e4e4'
set style line 100 linecolor rgb '#808080' dashtype 2
unset key
