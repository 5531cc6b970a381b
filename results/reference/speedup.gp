set encoding utf8
name = 'speedup'
heading = 'Speedup over seq'
y_label = 'speedup'
most_columns = 4
reference = 0
array Footnote[2]
Footnote[1] = 'Medians of 1 to 15 repetitions on AMD EPYC (cores: 2). seq, stw and dlg are our C versions of those designs, not the compilers. Graph input was generated (768111'
Footnote[2] = 'vertices); it is not orkut.'
array Key[7]
Key[1] = 'stw'
Key[2] = 'dlg'
Key[3] = 'hh-paper'
Key[4] = 'hh'
Key[5] = 'jemalloc'
Key[6] = 'mimalloc'
Key[7] = 'boehm'
array KeyStyle[7] = [2, 3, 4, 5, 6, 7, 8]
array KeyPlace[7] = [1, 2, 3, 4, 5, 6, 7]
array Panel[20]
Panel[1] = 'fib'
Panel[2] = 'tabulate'
Panel[3] = 'map'
Panel[4] = 'reduce'
Panel[5] = 'filter'
Panel[6] = 'msort-pure'
Panel[7] = 'dmm'
Panel[8] = 'smvm'
Panel[9] = 'strassen'
Panel[10] = 'raytracer'
Panel[11] = 'msort'
Panel[12] = 'dedup'
Panel[13] = 'tourney'
Panel[14] = 'reachability'
Panel[15] = 'usp'
Panel[16] = 'usp-tree'
Panel[17] = 'multi-usp-tree'
Panel[18] = 'binary-trees'
Panel[19] = 'hash-set'
Panel[20] = 'churn'
array FirstCurve[20] = [1, 8, 15, 22, 29, 36, 43, 50, 57, 64, 71, 78, 85, 92, 99, 106, 113, 120, 127, 134]
array LastCurve[20] = [7, 14, 21, 28, 35, 42, 49, 56, 63, 70, 77, 84, 91, 98, 105, 112, 119, 126, 133, 140]
array XMax[20] = [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
array YMin[20] = [0.977645, 0.94818, 0.892349, 0.913314, 0.877832, 0.591407, 0.800465, 0.805947, 0.685368, 0.993502, 0.949818, 0.969875, 0.568094, 0.872846, 0.87803, 0.573782, 0.562351, 0.459201, 1.01755, 0.0253422]
array YMax[20] = [2.02765, 2.0283, 1.91355, 1.98429, 2.05841, 2.23381, 2.18424, 2.15132, 1.96192, 2.00662, 2.22296, 2.33681, 1.94844, 2.02399, 2.09022, 2.16929, 2.25818, 3.21597, 4.44042, 1.28174]
array CurveKey[140] = [1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7]
# One block for each curve: x, y, low, high, measured.
$Points << END
1 1.001 0.8992 1.012 NaN
2 1.825 1.58 2.02 NaN


1 1.009 0.9399 1.014 NaN
2 1.992 1.91 2.025 NaN


1 0.9776 0.6488 1.012 NaN
2 1.982 1.805 2.019 NaN


1 0.9934 0.9392 1.014 NaN
2 1.993 1.767 2.027 NaN


1 1.006 0.9463 1.014 NaN
2 2.008 1.657 2.027 NaN


1 1.003 0.8716 1.014 NaN
2 2.011 1.881 2.027 NaN


1 1.012 0.9231 1.016 NaN
2 2.02 1.943 2.028 NaN


1 1.013 0.9847 1.039 NaN
2 1.946 1.726 2.01 NaN


1 1.005 0.4996 1.031 NaN
2 1.913 1.826 1.988 NaN


1 0.9612 0.8966 0.9796 NaN
2 1.868 1.784 1.904 NaN


1 1.009 0.9843 1.033 NaN
2 1.951 1.832 2.009 NaN


1 0.9482 0.5755 0.9748 NaN
2 1.864 1.324 1.913 NaN


1 1.007 0.9776 1.021 NaN
2 1.975 1.893 2.028 NaN


1 0.9767 0.6106 1.001 NaN
2 1.352 1.296 1.363 NaN


1 0.9907 0.9495 1.008 NaN
2 1.771 1.542 1.902 NaN


1 0.9838 0.6599 1.008 NaN
2 1.759 0.8323 1.867 NaN


1 0.9147 0.5765 0.9388 NaN
2 1.635 1.461 1.713 NaN


1 0.9793 0.9067 1.012 NaN
2 1.777 1.695 1.913 NaN


1 0.8923 0.7225 0.9044 NaN
2 1.597 0.8915 1.729 NaN


1 0.9865 0.9544 1.015 NaN
2 1.769 0.798 1.914 NaN


1 0.9383 0.887 0.962 NaN
2 1.262 0.5923 1.27 NaN


1 1.013 0.9626 1.028 NaN
2 1.885 1.754 1.943 NaN


1 1.017 1.01 1.042 NaN
2 1.796 1.091 1.984 NaN


1 0.9314 0.8868 0.9473 NaN
2 1.716 1.377 1.772 NaN


1 1.007 0.9964 1.049 NaN
2 1.917 1.871 1.948 NaN


1 0.9133 0.8963 0.9282 NaN
2 1.728 1.664 1.797 NaN


1 1.007 0.7929 1.016 NaN
2 1.909 1.774 1.933 NaN


1 0.9974 0.9236 1.006 NaN
2 1.369 0.5959 1.481 NaN


1 1.007 0.8459 1.039 NaN
2 1.864 1.799 2.058 NaN


1 1.008 0.9591 1.047 NaN
2 1.825 1.683 1.953 NaN


1 0.8778 0.6002 0.9589 NaN
2 1.689 1.063 1.79 NaN


1 0.9967 0.6086 1.043 NaN
2 1.852 1.812 1.923 NaN


1 0.9051 0.5884 0.9511 NaN
2 1.735 1.573 1.823 NaN


1 1.019 0.8905 1.046 NaN
2 1.875 1.406 2.02 NaN


1 0.9392 0.9114 1.002 NaN
2 1.331 1.209 1.392 NaN


1 1.011 0.9588 1.025 NaN
2 1.904 1.58 2.023 NaN


1 0.9961 0.9504 1.02 NaN
2 2.166 1.896 2.234 NaN


1 1.079 1.039 1.104 NaN
2 2.064 1.72 2.204 NaN


1 0.9792 0.9246 1.012 NaN
2 1.93 1.549 2.151 NaN


1 1.025 1.013 1.052 NaN
2 2.034 1.675 2.048 NaN


1 0.9365 0.8807 0.9635 NaN
2 1.861 1.801 1.883 NaN


1 0.5914 0.5588 0.6307 NaN
2 0.6453 0.5679 0.8355 NaN


1 1.05 0.9424 1.117 NaN
2 2.038 1.938 2.184 NaN


1 1.067 0.9029 1.092 NaN
2 1.746 1.649 1.868 NaN


1 1.017 0.9137 1.106 NaN
2 1.892 1.751 2.011 NaN


1 1.068 0.9379 1.13 NaN
2 1.892 1.784 2.061 NaN


1 1.045 0.9278 1.128 NaN
2 1.869 1.813 1.971 NaN


1 1.097 0.8928 1.129 NaN
2 1.919 1.844 2.042 NaN


1 0.8005 0.6763 0.8723 NaN
2 1.48 1.405 1.551 NaN


1 1.023 0.8552 1.04 NaN
2 1.863 1.682 1.897 NaN


1 0.9931 0.8793 1.036 NaN
2 1.779 1.555 1.87 NaN


1 0.8059 0.7835 0.8378 NaN
2 1.448 1.238 1.557 NaN


1 1.016 0.9694 1.082 NaN
2 1.762 1.005 1.933 NaN


1 0.9647 0.7729 0.9833 NaN
2 1.705 1.533 1.859 NaN


1 1.088 0.9447 1.118 NaN
2 1.942 1.787 2.151 NaN


1 1.079 0.8953 1.108 NaN
2 1.709 1.588 1.833 NaN


1 1.031 0.998 1.043 NaN
2 1.678 1.577 1.764 NaN


1 1.012 0.9834 1.028 NaN
2 1.87 1.74 1.912 NaN


1 0.9773 0.959 0.9939 NaN
2 1.788 1.427 1.871 NaN


1 1.002 0.9791 1.035 NaN
2 1.874 1.833 1.962 NaN


1 0.8611 0.8513 0.8695 NaN
2 1.637 1.552 1.668 NaN


1 0.8942 0.8862 0.9014 NaN
2 1.671 1.614 1.725 NaN


1 0.6854 0.6681 0.6921 NaN
2 1.071 1.02 1.114 NaN


1 1.002 0.9903 1.006 NaN
2 1.942 1.813 2.001 NaN


1 0.9993 0.9728 1.006 NaN
2 1.945 1.848 1.972 NaN


1 0.9935 0.9275 0.9967 NaN
2 1.93 1.765 1.97 NaN


1 1.002 0.9847 1.006 NaN
2 1.986 1.953 1.993 NaN


1 1.004 0.9951 1.005 NaN
2 2.002 1.813 2.005 NaN


1 1.006 0.9966 1.007 NaN
2 1.978 1.822 2.007 NaN


1 0.9998 0.988 1.001 NaN
2 1.947 1.917 1.983 NaN


1 1.014 0.9417 1.035 NaN
2 1.952 1.848 2.019 NaN


1 1.015 0.9177 1.053 NaN
2 1.942 1.681 2.094 NaN


1 1.075 0.9421 1.135 NaN
2 2.11 1.657 2.197 NaN


1 1.02 0.8502 1.063 NaN
2 2.01 1.776 2.083 NaN


1 1.066 0.8693 1.092 NaN
2 2.099 1.379 2.146 NaN


1 1.087 1.008 1.146 NaN
2 2.163 1.655 2.223 NaN


1 0.9498 0.7706 0.9884 NaN
2 1.696 1.395 1.726 NaN


1 1.019 0.9319 1.048 NaN
2 1.863 1.534 1.964 NaN


1 1.017 0.9201 1.048 NaN
2 2.133 1.553 2.262 NaN


1 1.111 1.031 1.158 NaN
2 2.154 1.637 2.274 NaN


1 0.9965 0.8775 1.024 NaN
2 2.138 1.896 2.194 NaN


1 1.126 0.8231 1.14 NaN
2 2.023 1.75 2.337 NaN


1 1.158 0.8016 1.211 NaN
2 2.28 1.986 2.332 NaN


1 0.9699 0.7051 1.001 NaN
2 1.6 1.147 1.789 NaN


1 1.015 0.9624 1.02 NaN
2 1.926 1.743 1.948 NaN


1 0.92 0.8978 0.9565 NaN
2 0.5681 0.4791 0.7243 NaN


1 0.8526 0.8329 0.8714 NaN
2 1.575 1.476 1.648 NaN


1 0.884 0.829 0.9117 NaN
2 1.405 0.9172 1.786 NaN


1 0.6892 0.6246 0.7469 NaN
2 1.108 0.8259 1.45 NaN


1 0.8974 0.8053 0.9242 NaN
2 1.679 1.294 1.815 NaN


1 0.7661 0.7334 0.7928 NaN
2 0.8091 0.7096 0.984 NaN


1 0.9694 0.7798 1.044 NaN
2 1.824 1.22 2.021 NaN


1 0.9588 0.7009 0.9764 NaN
2 1.526 1.189 1.895 NaN


1 0.8728 0.7295 0.9079 NaN
2 1.635 1.356 1.804 NaN


1 0.9527 0.8261 1.01 NaN
2 1.826 1.603 1.94 NaN


1 0.9846 0.6972 1.058 NaN
2 1.901 1.634 1.994 NaN


1 0.9482 0.7217 1.044 NaN
2 1.824 1.484 2.024 NaN


1 0.9604 0.7097 1.036 NaN
2 1.878 1.441 1.957 NaN


1 1.008 0.989 1.081 NaN
2 2.032 1.387 2.09 NaN


1 0.9626 0.9122 0.997 NaN
2 1.785 1.255 1.859 NaN


1 0.878 0.8359 0.9322 NaN
2 1.631 1.175 1.802 NaN


1 0.9612 0.8676 1.03 NaN
2 1.826 1.605 1.963 NaN


1 1.001 0.8851 1.052 NaN
2 1.809 1.756 1.937 NaN


1 1.016 0.9043 1.061 NaN
2 1.835 1.578 2.056 NaN


1 0.9778 0.9655 1.038 NaN
2 1.695 1.681 2.003 NaN


1 1.026 0.9653 1.053 NaN
2 1.415 1.164 1.544 NaN


1 1.072 1.016 1.097 NaN
2 1.351 1.157 1.529 NaN


1 0.5738 0.5564 0.5949 NaN
2 0.8407 0.7175 0.9254 NaN


1 0.9721 0.9366 1.042 NaN
2 1.757 1.262 1.991 NaN


1 1.056 0.9387 1.109 NaN
2 1.878 1.706 2.097 NaN


1 1.094 1.019 1.134 NaN
2 2.044 1.836 2.169 NaN


1 1.067 0.7593 1.107 NaN
2 1.884 1.702 2.151 NaN


1 0.8156 0.6415 0.8218 NaN
2 1.811 1.685 2.039 NaN


1 0.8332 0.8219 0.9427 NaN
2 1.467 1.314 1.554 NaN


1 0.5624 0.3955 0.5917 NaN
2 1.166 1.093 1.188 NaN


1 0.9529 0.9064 0.967 NaN
2 1.744 1.537 1.966 NaN


1 0.9535 0.7853 1.017 NaN
2 1.926 1.624 2.202 NaN


1 0.9781 0.9277 1.112 NaN
2 2.008 1.856 2.258 NaN


1 0.8216 0.8196 0.9466 NaN
2 1.668 1.55 1.749 NaN


1 0.8683 0.7869 1.063 NaN
2 1.358 1.326 1.44 NaN


1 0.9491 0.5875 0.9556 NaN
2 1.879 1.693 1.984 NaN


1 0.4592 0.4528 0.4818 NaN
2 0.8395 0.8275 0.8741 NaN


1 1.016 0.9686 1.048 NaN
2 3.024 2.953 3.216 NaN


1 0.478 0.4626 0.4976 NaN
2 0.8027 0.7943 0.857 NaN


1 0.6865 0.6642 0.6997 NaN
2 1.37 1.117 1.407 NaN


1 0.628 0.4932 0.6358 NaN
2 0.8503 0.6271 1.037 NaN


1 1.272 1.16 1.468 NaN
2 2.546 1.984 3.038 NaN


1 1.122 1.013 1.351 NaN
2 2.375 1.886 3.975 NaN


1 1.018 0.7563 1.31 NaN
2 1.726 1.351 2.468 NaN


1 1.044 0.9452 1.342 NaN
2 2.647 2.066 3.983 NaN


1 1.588 1.203 2.026 NaN
2 2.864 1.507 4.402 NaN


1 1.611 1.143 1.847 NaN
2 3.29 1.978 4.44 NaN


1 1.338 1.186 1.502 NaN
2 2.077 1.63 2.951 NaN


1 0.8701 0.8701 0.8701 NaN
2 1.282 1.282 1.282 NaN


1 0.6871 0.6871 0.6871 NaN
2 0.371 0.371 0.371 NaN


1 0.02534 0.02534 0.02534 NaN
2 0.03576 0.03576 0.03576 NaN


1 0.8179 0.8179 0.8179 NaN
2 0.4392 0.4392 0.4392 NaN


1 0.2826 0.2826 0.2826 NaN
2 0.6517 0.6517 0.6517 NaN


1 0.2646 0.2646 0.2646 NaN
2 0.5814 0.5814 0.5814 NaN


1 0.3163 0.3163 0.3163 NaN
2 0.7822 0.7822 0.7822 NaN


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
