# A labelled point for each system. Axes has the x and y range of each panel, and OtherPages says
# for each curve whether its label gets the mark. Set `narrow` to stack the panels.
if (!exists('narrow')) { narrow = 0 }
if (narrow) { columns = 1 }
width = narrow ? 440. : 550. * columns
panel_height = 330
with_key = 0
x_label = 'peak RSS (MB), geometric mean'
point_size = format eq 'svg' ? 1.1 : format eq 'png' ? 2.6 : 0.9

set logscale xy
set grid xtics ytics linetype 1 linecolor rgb '#ececec'
unset mxtics
unset mytics
bound(p, i) = 1. * word(Axes, 4 * (p - 1) + i)
# The ticks of one decade: the fewer, the longer the axis.
ticks(ratio) = ratio < 4 ? '1 1.2 1.5 2 2.5 3 4 5 6 8' : ratio < 20 ? '1 1.5 2 3 5 7' : \
    ratio < 2000 ? '1 2 5' : '1'
tick(list, i) = word(list, 1 + i % words(list)) * 10. ** (i / words(list) - 7)
label_of(c) = Key[CurveKey[c]] . (word(OtherPages, c) eq '1' ? ' #' : '')

curves = 'for [c = FirstCurve[p]:LastCurve[p]] $Points index c - 1 '
draw = 'set xrange [bound(p, 1):bound(p, 2)]; set yrange [bound(p, 3):bound(p, 4)]; \
    across = ticks(bound(p, 2) / bound(p, 1)); up = ticks(bound(p, 4) / bound(p, 3)); \
    set xtics (1e-8); set for [i = 0:15 * words(across)] xtics add (tick(across, i)); \
    set ytics (1e-8); set for [i = 0:15 * words(up)] ytics add (tick(up, i)); \
    plot ' . \
    curves . 'using 1:2:($3 - $1):($4 - $2) with vectors nohead linecolor rgb "#b0b0b0", ' . \
    curves . 'using 1:2 with points linecolor rgb colour(c) linewidth 2 pointtype shape(c) \
        pointsize point_size, ' . \
    curves . 'using 3:($5 > 0 ? $4 : NaN):(label_of(c)) with labels left offset 0.2, 0 \
        textcolor rgb colour(c), ' . \
    curves . 'using 3:($5 < 0 ? $4 : NaN):(label_of(c)) with labels right offset -0.2, 0 \
        textcolor rgb colour(c)'
