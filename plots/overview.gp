# A labelled point for each system. Axes has the x and y range of each panel, and Label the text
# of each point. Set `narrow` to stack the panels.
if (!exists('narrow')) { narrow = 0 }
if (narrow) { columns = 1 }
width = narrow ? 440. : 550. * columns
panel_height = narrow ? 345 : 330
panel_foot = narrow ? 60 : 45
with_key = 0
x_label = 'peak RSS (MB), geometric mean'
point_size = 1.8 * point_size

set logscale xy
set grid xtics ytics linetype 1 linecolor rgb '#ececec'
unset mxtics
unset mytics
bound(p, i) = 1. * word(Axes, 4 * (p - 1) + i)

curves = 'for [c = FirstCurve[p]:LastCurve[p]] $Points index c - 1 '
draw = 'set xrange [bound(p, 1):bound(p, 2)]; set yrange [bound(p, 3):bound(p, 4)]; \
    across = ticks(bound(p, 2) / bound(p, 1)); up = ticks(bound(p, 4) / bound(p, 3)); ' . \
    set_ticks . 'plot ' . \
    curves . 'using 1:2:($3 - $1):($4 - $2) with vectors nohead linecolor rgb "#b0b0b0", ' . \
    curves . 'using 1:2 with points linecolor rgb colour(c) linewidth 2 pointtype shape(c) \
        pointsize point_size, ' . \
    curves . 'using 3:($5 > 0 ? $4 : NaN):(Label[c]) with labels left offset 0.2, 0 \
        textcolor rgb colour(c), ' . \
    curves . 'using 3:($5 < 0 ? $4 : NaN):(Label[c]) with labels right offset -0.2, 0 \
        textcolor rgb colour(c)'
