# A cost against the heap limit. The axes are logarithmic, and each panel has its own.
x_label = 'heap limit or peak RSS (MB)'
panel_height = columns > 2 ? 240 : 380
point_size = 1.3 * point_size
set logscale xy
unset mxtics
unset mytics
# Each axis spans at least a factor of two, so as not to magnify noise.
reach(least, most) = larger(1.12 * sqrt(1. * most / least), sqrt(2))
low(least, most) = sqrt(1. * least * most) / reach(least, most)
high(least, most) = sqrt(1. * least * most) * reach(least, most)

draw = 'set xrange [low(XMin[p], XMax[p]):high(XMin[p], XMax[p])]; \
    set yrange [low(YMin[p], YMax[p]):high(YMin[p], YMax[p])]; \
    across = ticks(reach(XMin[p], XMax[p]) ** 3); up = ticks(reach(YMin[p], YMax[p]) ** 2); ' . \
    set_ticks . 'plot for [c = FirstCurve[p]:LastCurve[p]] $Points index c - 1 using 1:2 \
    with linespoints linewidth 1.3 linecolor rgb colour(c) pointtype shape(c) pointsize point_size'
