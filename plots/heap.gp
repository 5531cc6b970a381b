# Heap size against the share of the run that has passed; each panel has its own scale.
x_label = '% of the running time'
set xtics 25
key_look = 'with lines linewidth 2'

draw = 'set ytics step(YMax[p]); \
    plot [0:100] [0:1.05 * YMax[p]] for [c = FirstCurve[p]:LastCurve[p]] \
    $Points index c - 1 using 1:2 with lines linewidth 1.3 linecolor rgb colour(c)'
