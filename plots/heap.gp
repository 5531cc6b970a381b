# Heap size against time; each panel has its own axes.
x_label = 'time (s)'
key_look = 'with lines linewidth 2'

draw = 'set xtics step(XMax[p]); set ytics step(YMax[p]); \
    plot [0:XMax[p]] [0:1.05 * YMax[p]] for [c = FirstCurve[p]:LastCurve[p]] \
    $Points index c - 1 using 1:2 with lines linewidth 1.3 linecolor rgb colour(c)'
