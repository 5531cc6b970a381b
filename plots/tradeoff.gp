# A cost against the heap limit. Both axes start at 0, and each panel has its own scale.
x_label = 'heap limit or peak RSS (MB)'

draw = 'set xtics step(XMax[p]); set ytics step(YMax[p]); \
    plot [0:1.05 * XMax[p]] [0:1.1 * YMax[p]] for [c = FirstCurve[p]:LastCurve[p]] \
    $Points index c - 1 using 1:2 with linespoints linewidth 1.3 linecolor rgb colour(c) \
    pointtype shape(c) pointsize 1.2 * point_size'
