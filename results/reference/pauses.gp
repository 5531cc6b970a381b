set encoding utf8
name = 'pauses'
heading = 'Pause distribution, on 2 workers'
y_label = 'pauses this long or longer'
most_columns = 4
reference = 0
array Footnote[2]
Footnote[1] = 'Medians of 1 to 15 repetitions on AMD EPYC (cores: 2). seq, stw and dlg are our C versions of those designs, not the compilers. Graph input was generated (768111'
Footnote[2] = 'vertices); it is not orkut.'
array Key[6]
Key[1] = 'seq'
Key[2] = 'stw'
Key[3] = 'dlg'
Key[4] = 'hh'
Key[5] = 'boehm'
Key[6] = 'hh-paper'
array KeyStyle[6] = [1, 2, 3, 5, 8, 4]
array KeyPlace[6] = [1, 2, 3, 5, 6, 4]
array Panel[18]
Panel[1] = 'tabulate'
Panel[2] = 'map'
Panel[3] = 'reduce'
Panel[4] = 'filter'
Panel[5] = 'msort-pure'
Panel[6] = 'dmm'
Panel[7] = 'strassen'
Panel[8] = 'raytracer'
Panel[9] = 'msort'
Panel[10] = 'dedup'
Panel[11] = 'tourney'
Panel[12] = 'reachability'
Panel[13] = 'usp'
Panel[14] = 'usp-tree'
Panel[15] = 'multi-usp-tree'
Panel[16] = 'binary-trees'
Panel[17] = 'hash-set'
Panel[18] = 'churn'
array FirstCurve[18] = [1, 6, 12, 18, 24, 30, 34, 40, 43, 49, 55, 61, 64, 67, 73, 79, 85, 91]
array LastCurve[18] = [5, 11, 17, 23, 29, 33, 39, 42, 48, 54, 60, 63, 66, 72, 78, 84, 90, 96]
array XMax[18] = [0.001024, 0.008192, 0.008192, 0.008192, 0.032768, 0.016384, 0.004096, 0.000256, 0.002048, 0.002048, 0.524288, 0.000256, 0.000256, 0.065536, 0.524288, 0.131072, 0.065536, 0.004096]
array YMin[18] = [0.166667, 0.333333, 0.166667, 0.166667, 0.166667, 0.0666667, 0.133333, 0.2, 0.166667, 0.333333, 0.2, 0.166667, 0.166667, 0.166667, 0.666667, 0.2, 0.166667, 1]
array YMax[18] = [16, 18, 16, 18, 4530.67, 3.73333, 594.267, 2, 703.667, 2159.83, 18, 6, 6, 33.5, 36, 2676.8, 293.5, 4087]
array CurveKey[96] = [1, 2, 3, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 3, 6, 4, 1, 2, 3, 6, 4, 5, 1, 3, 4, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 3, 4, 5, 3, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5]
# One block for each curve: x, y, low, high, measured.
$Points << END
1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 9.833 NaN NaN NaN
8e-06 7.833 NaN NaN NaN
1.6e-05 6.333 NaN NaN NaN
3.2e-05 5.167 NaN NaN NaN
6.4e-05 4 NaN NaN NaN
0.000128 3 NaN NaN NaN
0.000256 2.833 NaN NaN NaN
0.000512 0.1667 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 8 NaN NaN NaN
2e-06 8 NaN NaN NaN
4e-06 8 NaN NaN NaN
8e-06 8 NaN NaN NaN
1.6e-05 8 NaN NaN NaN
3.2e-05 7.667 NaN NaN NaN
6.4e-05 5.667 NaN NaN NaN
0.000128 4.167 NaN NaN NaN
0.000256 2.833 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 14.33 NaN NaN NaN
2e-06 13.5 NaN NaN NaN
4e-06 11.5 NaN NaN NaN
8e-06 9.667 NaN NaN NaN
1.6e-05 8.333 NaN NaN NaN
3.2e-05 7.5 NaN NaN NaN
6.4e-05 5.667 NaN NaN NaN
0.000128 2.333 NaN NaN NaN
0.000256 0.8333 NaN NaN NaN
0.000512 0.3333 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 16 NaN NaN NaN
2e-06 14 NaN NaN NaN
4e-06 12.17 NaN NaN NaN
8e-06 11.17 NaN NaN NaN
1.6e-05 10 NaN NaN NaN
3.2e-05 8.167 NaN NaN NaN
6.4e-05 5.333 NaN NaN NaN
0.000128 4.333 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 0.6667 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 4 NaN NaN NaN
2e-06 4 NaN NaN NaN
4e-06 4 NaN NaN NaN
8e-06 4 NaN NaN NaN
1.6e-05 4 NaN NaN NaN
3.2e-05 4 NaN NaN NaN
6.4e-05 4 NaN NaN NaN
0.000128 3.667 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 14 NaN NaN NaN
2e-06 13.5 NaN NaN NaN
4e-06 11.83 NaN NaN NaN
8e-06 9.5 NaN NaN NaN
1.6e-05 8 NaN NaN NaN
3.2e-05 7 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 5 NaN NaN NaN
0.000256 4.833 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 1.833 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 10 NaN NaN NaN
2e-06 10 NaN NaN NaN
4e-06 10 NaN NaN NaN
8e-06 10 NaN NaN NaN
1.6e-05 10 NaN NaN NaN
3.2e-05 9.833 NaN NaN NaN
6.4e-05 8.167 NaN NaN NaN
0.000128 6.667 NaN NaN NaN
0.000256 4.667 NaN NaN NaN
0.000512 2.833 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 16.33 NaN NaN NaN
2e-06 15.33 NaN NaN NaN
4e-06 13 NaN NaN NaN
8e-06 10.83 NaN NaN NaN
1.6e-05 10.33 NaN NaN NaN
3.2e-05 8.833 NaN NaN NaN
6.4e-05 7.167 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 2.333 NaN NaN NaN
0.000512 2.333 NaN NaN NaN
0.001024 0.3333 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 18 NaN NaN NaN
2e-06 14.83 NaN NaN NaN
4e-06 14 NaN NaN NaN
8e-06 12.67 NaN NaN NaN
1.6e-05 12 NaN NaN NaN
3.2e-05 9.333 NaN NaN NaN
6.4e-05 7.833 NaN NaN NaN
0.000128 7 NaN NaN NaN
0.000256 4.167 NaN NaN NaN
0.000512 2.167 NaN NaN NaN
0.001024 1.167 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 5 NaN NaN NaN
0.000256 4.5 NaN NaN NaN
0.000512 3 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 11.83 NaN NaN NaN
4e-06 9.833 NaN NaN NaN
8e-06 8 NaN NaN NaN
1.6e-05 6.167 NaN NaN NaN
3.2e-05 5.167 NaN NaN NaN
6.4e-05 4 NaN NaN NaN
0.000128 3 NaN NaN NaN
0.000256 2.833 NaN NaN NaN
0.000512 0.1667 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 8 NaN NaN NaN
2e-06 8 NaN NaN NaN
4e-06 8 NaN NaN NaN
8e-06 8 NaN NaN NaN
1.6e-05 8 NaN NaN NaN
3.2e-05 7.667 NaN NaN NaN
6.4e-05 5.5 NaN NaN NaN
0.000128 4.833 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 1.167 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 14 NaN NaN NaN
2e-06 12.83 NaN NaN NaN
4e-06 11.17 NaN NaN NaN
8e-06 8.5 NaN NaN NaN
1.6e-05 8 NaN NaN NaN
3.2e-05 7 NaN NaN NaN
6.4e-05 5.333 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0.1667 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 16 NaN NaN NaN
2e-06 13.5 NaN NaN NaN
4e-06 11.67 NaN NaN NaN
8e-06 10.83 NaN NaN NaN
1.6e-05 10 NaN NaN NaN
3.2e-05 7.667 NaN NaN NaN
6.4e-05 5.167 NaN NaN NaN
0.000128 4.667 NaN NaN NaN
0.000256 2.333 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 4 NaN NaN NaN
2e-06 4 NaN NaN NaN
4e-06 4 NaN NaN NaN
8e-06 4 NaN NaN NaN
1.6e-05 4 NaN NaN NaN
3.2e-05 4 NaN NaN NaN
6.4e-05 4 NaN NaN NaN
0.000128 3.5 NaN NaN NaN
0.000256 2.833 NaN NaN NaN
0.000512 1.167 NaN NaN NaN
0.001024 0.1667 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 13 NaN NaN NaN
2e-06 12.83 NaN NaN NaN
4e-06 11 NaN NaN NaN
8e-06 8.5 NaN NaN NaN
1.6e-05 7.167 NaN NaN NaN
3.2e-05 6.167 NaN NaN NaN
6.4e-05 5 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 3.667 NaN NaN NaN
0.000512 1.167 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0.1667 NaN NaN NaN
0.004096 0.1667 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 10 NaN NaN NaN
2e-06 10 NaN NaN NaN
4e-06 10 NaN NaN NaN
8e-06 10 NaN NaN NaN
1.6e-05 10 NaN NaN NaN
3.2e-05 9.833 NaN NaN NaN
6.4e-05 8.167 NaN NaN NaN
0.000128 6.667 NaN NaN NaN
0.000256 4 NaN NaN NaN
0.000512 3.333 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 16.33 NaN NaN NaN
2e-06 14.83 NaN NaN NaN
4e-06 13.33 NaN NaN NaN
8e-06 10.67 NaN NaN NaN
1.6e-05 10.33 NaN NaN NaN
3.2e-05 9 NaN NaN NaN
6.4e-05 6.833 NaN NaN NaN
0.000128 3.667 NaN NaN NaN
0.000256 2.5 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 1.333 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 18 NaN NaN NaN
2e-06 14.83 NaN NaN NaN
4e-06 14 NaN NaN NaN
8e-06 12.5 NaN NaN NaN
1.6e-05 12 NaN NaN NaN
3.2e-05 9.5 NaN NaN NaN
6.4e-05 6.833 NaN NaN NaN
0.000128 6.333 NaN NaN NaN
0.000256 4.833 NaN NaN NaN
0.000512 3 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 5.167 NaN NaN NaN
0.000256 5 NaN NaN NaN
0.000512 3 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 1.333 NaN NaN NaN
0.004096 0.3333 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 158 NaN NaN NaN
2e-06 156.5 NaN NaN NaN
4e-06 154.2 NaN NaN NaN
8e-06 151.8 NaN NaN NaN
1.6e-05 149.7 NaN NaN NaN
3.2e-05 148.2 NaN NaN NaN
6.4e-05 147 NaN NaN NaN
0.000128 99.33 NaN NaN NaN
0.000256 2.167 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 134 NaN NaN NaN
2e-06 134 NaN NaN NaN
4e-06 134 NaN NaN NaN
8e-06 134 NaN NaN NaN
1.6e-05 134 NaN NaN NaN
3.2e-05 134 NaN NaN NaN
6.4e-05 130.8 NaN NaN NaN
0.000128 128.3 NaN NaN NaN
0.000256 65.67 NaN NaN NaN
0.000512 2.167 NaN NaN NaN
0.001024 0.3333 NaN NaN NaN
0.002048 0.1667 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 1093 NaN NaN NaN
2e-06 1071 NaN NaN NaN
4e-06 849.5 NaN NaN NaN
8e-06 542 NaN NaN NaN
1.6e-05 282.3 NaN NaN NaN
3.2e-05 87.17 NaN NaN NaN
6.4e-05 22.83 NaN NaN NaN
0.000128 14.33 NaN NaN NaN
0.000256 3.833 NaN NaN NaN
0.000512 0.1667 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 4531 NaN NaN NaN
2e-06 3102 NaN NaN NaN
4e-06 373 NaN NaN NaN
8e-06 80.33 NaN NaN NaN
1.6e-05 42.33 NaN NaN NaN
3.2e-05 17.83 NaN NaN NaN
6.4e-05 9.5 NaN NaN NaN
0.000128 5.833 NaN NaN NaN
0.000256 4 NaN NaN NaN
0.000512 0.8333 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 3851 NaN NaN NaN
2e-06 3286 NaN NaN NaN
4e-06 1062 NaN NaN NaN
8e-06 177.5 NaN NaN NaN
1.6e-05 63.17 NaN NaN NaN
3.2e-05 37.83 NaN NaN NaN
6.4e-05 26.83 NaN NaN NaN
0.000128 17.83 NaN NaN NaN
0.000256 9.667 NaN NaN NaN
0.000512 0.3333 NaN NaN NaN
0.001024 0.3333 NaN NaN NaN
0.002048 0.1667 NaN NaN NaN
0.004096 0.1667 NaN NaN NaN
0.008192 0.1667 NaN NaN NaN
0.01638 0.1667 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 20 NaN NaN NaN
2e-06 20 NaN NaN NaN
4e-06 20 NaN NaN NaN
8e-06 20 NaN NaN NaN
1.6e-05 20 NaN NaN NaN
3.2e-05 20 NaN NaN NaN
6.4e-05 20 NaN NaN NaN
0.000128 19 NaN NaN NaN
0.000256 18.67 NaN NaN NaN
0.000512 17.83 NaN NaN NaN
0.001024 14.5 NaN NaN NaN
0.002048 9.167 NaN NaN NaN
0.004096 8 NaN NaN NaN
0.008192 3 NaN NaN NaN
0.01638 0.1667 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 1.067 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 0.7333 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 3.733 NaN NaN NaN
2e-06 3.733 NaN NaN NaN
4e-06 3.733 NaN NaN NaN
8e-06 3.733 NaN NaN NaN
1.6e-05 3.733 NaN NaN NaN
3.2e-05 3.4 NaN NaN NaN
6.4e-05 1.933 NaN NaN NaN
0.000128 1.733 NaN NaN NaN
0.000256 1.667 NaN NaN NaN
0.000512 1.6 NaN NaN NaN
0.001024 0.8667 NaN NaN NaN
0.002048 0.1333 NaN NaN NaN
0.004096 0.1333 NaN NaN NaN
0.008192 0.06667 NaN NaN NaN
0.01638 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 0.9333 NaN NaN NaN
0.001024 0.1333 NaN NaN NaN
0.002048 0.1333 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 2.267 NaN NaN NaN
2e-06 2.267 NaN NaN NaN
4e-06 2.267 NaN NaN NaN
8e-06 2.133 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 1.8 NaN NaN NaN
6.4e-05 0.3333 NaN NaN NaN
0.000128 0.06667 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 65 NaN NaN NaN
2e-06 64.2 NaN NaN NaN
4e-06 62.07 NaN NaN NaN
8e-06 60.2 NaN NaN NaN
1.6e-05 58.93 NaN NaN NaN
3.2e-05 13.87 NaN NaN NaN
6.4e-05 0.1333 NaN NaN NaN
0.000128 0 NaN NaN NaN


1e-06 48.4 NaN NaN NaN
2e-06 48.4 NaN NaN NaN
4e-06 48.4 NaN NaN NaN
8e-06 48.4 NaN NaN NaN
1.6e-05 48.4 NaN NaN NaN
3.2e-05 48.07 NaN NaN NaN
6.4e-05 30.8 NaN NaN NaN
0.000128 3.4 NaN NaN NaN
0.000256 0.4 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 208.7 NaN NaN NaN
2e-06 205.3 NaN NaN NaN
4e-06 183.5 NaN NaN NaN
8e-06 73.73 NaN NaN NaN
1.6e-05 14 NaN NaN NaN
3.2e-05 7.467 NaN NaN NaN
6.4e-05 6.467 NaN NaN NaN
0.000128 0.8667 NaN NaN NaN
0.000256 0.2 NaN NaN NaN
0.000512 0.2 NaN NaN NaN
0.001024 0.2 NaN NaN NaN
0.002048 0.1333 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 481 NaN NaN NaN
2e-06 153.1 NaN NaN NaN
4e-06 63 NaN NaN NaN
8e-06 13.6 NaN NaN NaN
1.6e-05 9.6 NaN NaN NaN
3.2e-05 8.8 NaN NaN NaN
6.4e-05 2.067 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0.2 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 594.3 NaN NaN NaN
2e-06 332.9 NaN NaN NaN
4e-06 72.2 NaN NaN NaN
8e-06 26.93 NaN NaN NaN
1.6e-05 16.33 NaN NaN NaN
3.2e-05 9.267 NaN NaN NaN
6.4e-05 6.867 NaN NaN NaN
0.000128 0.8667 NaN NaN NaN
0.000256 0.1333 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 4.667 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 0.2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 0.3333 NaN NaN NaN
0.000128 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 1.267 NaN NaN NaN
0.000128 0.2 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 1.333 NaN NaN NaN
0.000128 0.2667 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 49 NaN NaN NaN
2e-06 47.83 NaN NaN NaN
4e-06 44.83 NaN NaN NaN
8e-06 43.33 NaN NaN NaN
1.6e-05 40.67 NaN NaN NaN
3.2e-05 39 NaN NaN NaN
6.4e-05 38 NaN NaN NaN
0.000128 35.5 NaN NaN NaN
0.000256 0.1667 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 38.67 NaN NaN NaN
2e-06 38.67 NaN NaN NaN
4e-06 38.67 NaN NaN NaN
8e-06 38.67 NaN NaN NaN
1.6e-05 38.67 NaN NaN NaN
3.2e-05 38.33 NaN NaN NaN
6.4e-05 35.67 NaN NaN NaN
0.000128 33.17 NaN NaN NaN
0.000256 15 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 178.3 NaN NaN NaN
2e-06 176.8 NaN NaN NaN
4e-06 173 NaN NaN NaN
8e-06 134.3 NaN NaN NaN
1.6e-05 89.83 NaN NaN NaN
3.2e-05 54.17 NaN NaN NaN
6.4e-05 23.33 NaN NaN NaN
0.000128 10.17 NaN NaN NaN
0.000256 4.667 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 512 NaN NaN NaN
2e-06 334.5 NaN NaN NaN
4e-06 80.5 NaN NaN NaN
8e-06 40.67 NaN NaN NaN
1.6e-05 32.17 NaN NaN NaN
3.2e-05 17 NaN NaN NaN
6.4e-05 10.67 NaN NaN NaN
0.000128 6.167 NaN NaN NaN
0.000256 4 NaN NaN NaN
0.000512 1.333 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 703.7 NaN NaN NaN
2e-06 433.3 NaN NaN NaN
4e-06 184.5 NaN NaN NaN
8e-06 80.5 NaN NaN NaN
1.6e-05 42.83 NaN NaN NaN
3.2e-05 34.67 NaN NaN NaN
6.4e-05 27.17 NaN NaN NaN
0.000128 16.17 NaN NaN NaN
0.000256 6 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 5.833 NaN NaN NaN
0.000128 5.167 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 1.167 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 103 NaN NaN NaN
2e-06 102.2 NaN NaN NaN
4e-06 99 NaN NaN NaN
8e-06 96.67 NaN NaN NaN
1.6e-05 95 NaN NaN NaN
3.2e-05 93.33 NaN NaN NaN
6.4e-05 91.83 NaN NaN NaN
0.000128 67.67 NaN NaN NaN
0.000256 3.167 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 73.67 NaN NaN NaN
2e-06 73.67 NaN NaN NaN
4e-06 73.67 NaN NaN NaN
8e-06 73.67 NaN NaN NaN
1.6e-05 73.67 NaN NaN NaN
3.2e-05 73.33 NaN NaN NaN
6.4e-05 70.83 NaN NaN NaN
0.000128 68 NaN NaN NaN
0.000256 48.17 NaN NaN NaN
0.000512 2.333 NaN NaN NaN
0.001024 0.5 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 580 NaN NaN NaN
2e-06 579.2 NaN NaN NaN
4e-06 504.5 NaN NaN NaN
8e-06 389.2 NaN NaN NaN
1.6e-05 245.2 NaN NaN NaN
3.2e-05 59.33 NaN NaN NaN
6.4e-05 11.33 NaN NaN NaN
0.000128 5.167 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 1024 NaN NaN NaN
2e-06 383.2 NaN NaN NaN
4e-06 125.3 NaN NaN NaN
8e-06 67.33 NaN NaN NaN
1.6e-05 39.67 NaN NaN NaN
3.2e-05 30.17 NaN NaN NaN
6.4e-05 16 NaN NaN NaN
0.000128 8 NaN NaN NaN
0.000256 4 NaN NaN NaN
0.000512 0.3333 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 2160 NaN NaN NaN
2e-06 1214 NaN NaN NaN
4e-06 415 NaN NaN NaN
8e-06 119.5 NaN NaN NaN
1.6e-05 45.5 NaN NaN NaN
3.2e-05 30.17 NaN NaN NaN
6.4e-05 20.83 NaN NaN NaN
0.000128 9.333 NaN NaN NaN
0.000256 3.833 NaN NaN NaN
0.000512 0.5 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 10 NaN NaN NaN
2e-06 10 NaN NaN NaN
4e-06 10 NaN NaN NaN
8e-06 10 NaN NaN NaN
1.6e-05 10 NaN NaN NaN
3.2e-05 10 NaN NaN NaN
6.4e-05 10 NaN NaN NaN
0.000128 9.167 NaN NaN NaN
0.000256 5.833 NaN NaN NaN
0.000512 4 NaN NaN NaN
0.001024 2.5 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 14 NaN NaN NaN
2e-06 14 NaN NaN NaN
4e-06 11.8 NaN NaN NaN
8e-06 9.4 NaN NaN NaN
1.6e-05 8 NaN NaN NaN
3.2e-05 7 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 5 NaN NaN NaN
0.000256 5 NaN NaN NaN
0.000512 2.4 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 1 NaN NaN NaN
0.03277 1 NaN NaN NaN
0.06554 0.2 NaN NaN NaN
0.1311 0 NaN NaN NaN


1e-06 10 NaN NaN NaN
2e-06 10 NaN NaN NaN
4e-06 10 NaN NaN NaN
8e-06 10 NaN NaN NaN
1.6e-05 10 NaN NaN NaN
3.2e-05 9.8 NaN NaN NaN
6.4e-05 7.6 NaN NaN NaN
0.000128 7 NaN NaN NaN
0.000256 4.4 NaN NaN NaN
0.000512 2.4 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 1.6 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 16.4 NaN NaN NaN
2e-06 15.2 NaN NaN NaN
4e-06 13 NaN NaN NaN
8e-06 10.8 NaN NaN NaN
1.6e-05 10.6 NaN NaN NaN
3.2e-05 9.2 NaN NaN NaN
6.4e-05 7 NaN NaN NaN
0.000128 3.6 NaN NaN NaN
0.000256 2.4 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 1.6 NaN NaN NaN
0.03277 0.4 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 18 NaN NaN NaN
2e-06 15.4 NaN NaN NaN
4e-06 14 NaN NaN NaN
8e-06 12.4 NaN NaN NaN
1.6e-05 11.8 NaN NaN NaN
3.2e-05 9.2 NaN NaN NaN
6.4e-05 6.8 NaN NaN NaN
0.000128 6.2 NaN NaN NaN
0.000256 4.6 NaN NaN NaN
0.000512 2.2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 0.4 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 5.6 NaN NaN NaN
0.000256 5 NaN NaN NaN
0.000512 3.4 NaN NaN NaN
0.001024 2.4 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 2 NaN NaN NaN
0.06554 2 NaN NaN NaN
0.1311 1.6 NaN NaN NaN
0.2621 1.2 NaN NaN NaN
0.5243 0 NaN NaN NaN


1e-06 3 NaN NaN NaN
2e-06 3 NaN NaN NaN
4e-06 2.333 NaN NaN NaN
8e-06 1.833 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 0.8333 NaN NaN NaN
0.000128 0.5 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 5.833 NaN NaN NaN
4e-06 4.167 NaN NaN NaN
8e-06 2.833 NaN NaN NaN
1.6e-05 1.333 NaN NaN NaN
3.2e-05 0.1667 NaN NaN NaN
6.4e-05 0.1667 NaN NaN NaN
0.000128 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 1.167 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 3 NaN NaN NaN
2e-06 3 NaN NaN NaN
4e-06 2.167 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 0.1667 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 5.833 NaN NaN NaN
4e-06 4 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 0.6667 NaN NaN NaN
3.2e-05 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 1.833 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 1 NaN NaN NaN
0.01638 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 13.83 NaN NaN NaN
2e-06 13.17 NaN NaN NaN
4e-06 8.333 NaN NaN NaN
8e-06 5.333 NaN NaN NaN
1.6e-05 2.333 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 1 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 1 NaN NaN NaN
0.01638 1 NaN NaN NaN
0.03277 0.1667 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 33.5 NaN NaN NaN
2e-06 30.83 NaN NaN NaN
4e-06 18.67 NaN NaN NaN
8e-06 7.5 NaN NaN NaN
1.6e-05 2.667 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 0.6667 NaN NaN NaN
0.000128 0.5 NaN NaN NaN
0.000256 0.1667 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 1.333 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 1 NaN NaN NaN
0.01638 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 3 NaN NaN NaN
2e-06 3 NaN NaN NaN
4e-06 3 NaN NaN NaN
8e-06 3 NaN NaN NaN
1.6e-05 3 NaN NaN NaN
3.2e-05 3 NaN NaN NaN
6.4e-05 3 NaN NaN NaN
0.000128 3 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2.667 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 36 NaN NaN NaN
2e-06 36 NaN NaN NaN
4e-06 36 NaN NaN NaN
8e-06 36 NaN NaN NaN
1.6e-05 36 NaN NaN NaN
3.2e-05 36 NaN NaN NaN
6.4e-05 36 NaN NaN NaN
0.000128 36 NaN NaN NaN
0.000256 36 NaN NaN NaN
0.000512 36 NaN NaN NaN
0.001024 2.667 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 4 NaN NaN NaN
2e-06 4 NaN NaN NaN
4e-06 4 NaN NaN NaN
8e-06 4 NaN NaN NaN
1.6e-05 4 NaN NaN NaN
3.2e-05 4 NaN NaN NaN
6.4e-05 4 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 4 NaN NaN NaN
0.000512 4 NaN NaN NaN
0.001024 2.667 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 0.6667 NaN NaN NaN
0.01638 0 NaN NaN NaN


1e-06 4 NaN NaN NaN
2e-06 4 NaN NaN NaN
4e-06 4 NaN NaN NaN
8e-06 4 NaN NaN NaN
1.6e-05 4 NaN NaN NaN
3.2e-05 3.333 NaN NaN NaN
6.4e-05 3 NaN NaN NaN
0.000128 3 NaN NaN NaN
0.000256 2.667 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 2 NaN NaN NaN
0.06554 2 NaN NaN NaN
0.1311 2 NaN NaN NaN
0.2621 1.333 NaN NaN NaN
0.5243 0 NaN NaN NaN


1e-06 13 NaN NaN NaN
2e-06 13 NaN NaN NaN
4e-06 13 NaN NaN NaN
8e-06 13 NaN NaN NaN
1.6e-05 13 NaN NaN NaN
3.2e-05 13 NaN NaN NaN
6.4e-05 13 NaN NaN NaN
0.000128 13 NaN NaN NaN
0.000256 13 NaN NaN NaN
0.000512 12 NaN NaN NaN
0.001024 12 NaN NaN NaN
0.002048 12 NaN NaN NaN
0.004096 11 NaN NaN NaN
0.008192 11 NaN NaN NaN
0.01638 11 NaN NaN NaN
0.03277 2.4 NaN NaN NaN
0.06554 0.6 NaN NaN NaN
0.1311 0 NaN NaN NaN


1e-06 23.6 NaN NaN NaN
2e-06 23.6 NaN NaN NaN
4e-06 23.6 NaN NaN NaN
8e-06 23.6 NaN NaN NaN
1.6e-05 23.6 NaN NaN NaN
3.2e-05 23.6 NaN NaN NaN
6.4e-05 23.6 NaN NaN NaN
0.000128 23.6 NaN NaN NaN
0.000256 23.6 NaN NaN NaN
0.000512 23.6 NaN NaN NaN
0.001024 23.6 NaN NaN NaN
0.002048 23.6 NaN NaN NaN
0.004096 23.6 NaN NaN NaN
0.008192 23.6 NaN NaN NaN
0.01638 21.6 NaN NaN NaN
0.03277 6 NaN NaN NaN
0.06554 1.6 NaN NaN NaN
0.1311 0 NaN NaN NaN


1e-06 2677 NaN NaN NaN
2e-06 1625 NaN NaN NaN
4e-06 1618 NaN NaN NaN
8e-06 423.8 NaN NaN NaN
1.6e-05 419.8 NaN NaN NaN
3.2e-05 106.2 NaN NaN NaN
6.4e-05 38.6 NaN NaN NaN
0.000128 32.6 NaN NaN NaN
0.000256 31.6 NaN NaN NaN
0.000512 25.6 NaN NaN NaN
0.001024 21.4 NaN NaN NaN
0.002048 13.6 NaN NaN NaN
0.004096 11.6 NaN NaN NaN
0.008192 8.2 NaN NaN NaN
0.01638 5.6 NaN NaN NaN
0.03277 2.4 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 278 NaN NaN NaN
2e-06 278 NaN NaN NaN
4e-06 278 NaN NaN NaN
8e-06 278 NaN NaN NaN
1.6e-05 278 NaN NaN NaN
3.2e-05 278 NaN NaN NaN
6.4e-05 278 NaN NaN NaN
0.000128 278 NaN NaN NaN
0.000256 278 NaN NaN NaN
0.000512 278 NaN NaN NaN
0.001024 278 NaN NaN NaN
0.002048 36.4 NaN NaN NaN
0.004096 22.6 NaN NaN NaN
0.008192 22 NaN NaN NaN
0.01638 22 NaN NaN NaN
0.03277 17.6 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 6 NaN NaN NaN
0.000256 6 NaN NaN NaN
0.000512 4.2 NaN NaN NaN
0.001024 4 NaN NaN NaN
0.002048 4 NaN NaN NaN
0.004096 4 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 20 NaN NaN NaN
2e-06 20 NaN NaN NaN
4e-06 20 NaN NaN NaN
8e-06 20 NaN NaN NaN
1.6e-05 20 NaN NaN NaN
3.2e-05 20 NaN NaN NaN
6.4e-05 20 NaN NaN NaN
0.000128 20 NaN NaN NaN
0.000256 20 NaN NaN NaN
0.000512 20 NaN NaN NaN
0.001024 20 NaN NaN NaN
0.002048 20 NaN NaN NaN
0.004096 20 NaN NaN NaN
0.008192 20 NaN NaN NaN
0.01638 4 NaN NaN NaN
0.03277 2 NaN NaN NaN
0.06554 0.2 NaN NaN NaN
0.1311 0 NaN NaN NaN


1e-06 3 NaN NaN NaN
2e-06 3 NaN NaN NaN
4e-06 3 NaN NaN NaN
8e-06 2.167 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 1.333 NaN NaN NaN
0.01638 1 NaN NaN NaN
0.03277 1 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 3 NaN NaN NaN
2e-06 3 NaN NaN NaN
4e-06 3 NaN NaN NaN
8e-06 2.5 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 1.667 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 293.5 NaN NaN NaN
2e-06 39.33 NaN NaN NaN
4e-06 7.333 NaN NaN NaN
8e-06 4.333 NaN NaN NaN
1.6e-05 3.167 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 1 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0.1667 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 86 NaN NaN NaN
2e-06 13.5 NaN NaN NaN
4e-06 4.5 NaN NaN NaN
8e-06 3 NaN NaN NaN
1.6e-05 2.167 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 1.667 NaN NaN NaN
0.03277 0.3333 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 1.333 NaN NaN NaN
0.03277 0.3333 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 299 NaN NaN NaN
2e-06 299 NaN NaN NaN
4e-06 299 NaN NaN NaN
8e-06 299 NaN NaN NaN
1.6e-05 298 NaN NaN NaN
3.2e-05 293 NaN NaN NaN
6.4e-05 241 NaN NaN NaN
0.000128 164 NaN NaN NaN
0.000256 55 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 247 NaN NaN NaN
2e-06 247 NaN NaN NaN
4e-06 247 NaN NaN NaN
8e-06 247 NaN NaN NaN
1.6e-05 247 NaN NaN NaN
3.2e-05 247 NaN NaN NaN
6.4e-05 247 NaN NaN NaN
0.000128 245 NaN NaN NaN
0.000256 178 NaN NaN NaN
0.000512 29 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 4087 NaN NaN NaN
2e-06 328 NaN NaN NaN
4e-06 280 NaN NaN NaN
8e-06 278 NaN NaN NaN
1.6e-05 277 NaN NaN NaN
3.2e-05 274 NaN NaN NaN
6.4e-05 272 NaN NaN NaN
0.000128 242 NaN NaN NaN
0.000256 48 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 3585 NaN NaN NaN
2e-06 246 NaN NaN NaN
4e-06 18 NaN NaN NaN
8e-06 9 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 0 NaN NaN NaN


1e-06 3562 NaN NaN NaN
2e-06 279 NaN NaN NaN
4e-06 265 NaN NaN NaN
8e-06 264 NaN NaN NaN
1.6e-05 264 NaN NaN NaN
3.2e-05 262 NaN NaN NaN
6.4e-05 259 NaN NaN NaN
0.000128 199 NaN NaN NaN
0.000256 35 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 58 NaN NaN NaN
2e-06 58 NaN NaN NaN
4e-06 58 NaN NaN NaN
8e-06 58 NaN NaN NaN
1.6e-05 58 NaN NaN NaN
3.2e-05 58 NaN NaN NaN
6.4e-05 58 NaN NaN NaN
0.000128 58 NaN NaN NaN
0.000256 51 NaN NaN NaN
0.000512 31 NaN NaN NaN
0.001024 29 NaN NaN NaN
0.002048 8 NaN NaN NaN
0.004096 0 NaN NaN NaN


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

# How many pauses last at least so long, on the same logarithmic axes in every panel.
x_label = 'pause'
key_look = 'with lines linewidth 2'
set logscale xy
set xrange [1e-6:larger(2e-3, 2 * largest_x)]
set yrange [0.1:larger(10, 2 * largest_y)]
set xtics ('1 µs' 1e-6, '100 µs' 1e-4, '10 ms' 1e-2, '1 s' 1, '100 s' 100)
set format y '%.0s%c'
set ytics add ('0.1' 0.1)
unset mytics

draw = 'plot for [c = FirstCurve[p]:LastCurve[p]] $Points index c - 1 using 1:(larger($2, 1e-3)) \
    with steps linewidth 1.5 linecolor rgb colour(c)'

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
