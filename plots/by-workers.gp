# A quantity against the number of workers; each panel has its own scale.
x_label = 'workers'
set xtics larger(1, step(largest_x))
top_y(p) = larger(1, YMax[p])

draw = 'set ytics step(top_y(p)); \
    plot [0:1.03 * largest_x] [0:1.1 * top_y(p)] for [c = FirstCurve[p]:LastCurve[p]] \
    $Points index c - 1 using 1:2 with linespoints linewidth 1.3 linecolor rgb colour(c) \
    pointtype shape(c) pointsize point_size'
