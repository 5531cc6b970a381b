set encoding utf8
name = 'pauses'
heading = 'Pause distribution, on 2 workers'
y_label = 'pauses this long or longer'
most_columns = 4
reference = 0
array Footnote[2]
Footnote[1] = 'Medians of 1 to 7 repetitions on Oxide Virtual Turin-like Processor (cores: 2). seq, stw and dlg are our C versions of those designs, not the compilers. Graph input was'
Footnote[2] = 'generated (768111 vertices); it is not orkut.'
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
array FirstCurve[18] = [1, 6, 12, 18, 24, 30, 34, 40, 43, 49, 55, 61, 64, 67, 72, 78, 84, 90]
array LastCurve[18] = [5, 11, 17, 23, 29, 33, 39, 42, 48, 54, 60, 63, 66, 71, 77, 83, 89, 95]
array XMax[18] = [0.002048, 0.016384, 0.016384, 0.016384, 0.016384, 0.000512, 0.002048, 0.000512, 0.002048, 0.008192, 0.262144, 0.000512, 0.000512, 0.065536, 0.262144, 0.131072, 0.065536, 0.032768]
array YMin[18] = [1.33333, 1, 0.333333, 0.333333, 0.333333, 0.428571, 0.142857, 0.428571, 0.4, 0.333333, 1, 0.333333, 0.333333, 0.333333, 1, 0.666667, 1, 1]
array YMax[18] = [20, 22, 20, 20, 2771, 2, 340.571, 1.85714, 518, 1350.67, 22.3333, 6, 5.66667, 24.3333, 49, 1788, 147, 2043]
array CurveKey[95] = [1, 2, 3, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 3, 6, 4, 1, 2, 3, 6, 4, 5, 1, 3, 4, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 3, 4, 5, 3, 4, 5, 1, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5]
# One block for each curve: x, y, low, high, measured.
$Points << END
1e-06 11 NaN NaN NaN
2e-06 11 NaN NaN NaN
4e-06 10.67 NaN NaN NaN
8e-06 8.333 NaN NaN NaN
1.6e-05 7 NaN NaN NaN
3.2e-05 5.333 NaN NaN NaN
6.4e-05 4.333 NaN NaN NaN
0.000128 3 NaN NaN NaN
0.000256 2.333 NaN NaN NaN
0.000512 1.667 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 12 NaN NaN NaN
8e-06 12 NaN NaN NaN
1.6e-05 12 NaN NaN NaN
3.2e-05 12 NaN NaN NaN
6.4e-05 11.67 NaN NaN NaN
0.000128 9.667 NaN NaN NaN
0.000256 6.333 NaN NaN NaN
0.000512 4 NaN NaN NaN
0.001024 1.333 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 19.33 NaN NaN NaN
2e-06 19.33 NaN NaN NaN
4e-06 18.33 NaN NaN NaN
8e-06 15 NaN NaN NaN
1.6e-05 13.67 NaN NaN NaN
3.2e-05 13.67 NaN NaN NaN
6.4e-05 12.33 NaN NaN NaN
0.000128 11 NaN NaN NaN
0.000256 7.333 NaN NaN NaN
0.000512 4.333 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 20 NaN NaN NaN
2e-06 18 NaN NaN NaN
4e-06 16.67 NaN NaN NaN
8e-06 15.33 NaN NaN NaN
1.6e-05 15 NaN NaN NaN
3.2e-05 14.67 NaN NaN NaN
6.4e-05 13.67 NaN NaN NaN
0.000128 9 NaN NaN NaN
0.000256 6 NaN NaN NaN
0.000512 4.667 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 4 NaN NaN NaN
2e-06 4 NaN NaN NaN
4e-06 4 NaN NaN NaN
8e-06 4 NaN NaN NaN
1.6e-05 4 NaN NaN NaN
3.2e-05 4 NaN NaN NaN
6.4e-05 4 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2.667 NaN NaN NaN
0.001024 1.333 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 11.67 NaN NaN NaN
8e-06 9.667 NaN NaN NaN
1.6e-05 8 NaN NaN NaN
3.2e-05 6.667 NaN NaN NaN
6.4e-05 5 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2.333 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 14 NaN NaN NaN
2e-06 14 NaN NaN NaN
4e-06 14 NaN NaN NaN
8e-06 14 NaN NaN NaN
1.6e-05 14 NaN NaN NaN
3.2e-05 14 NaN NaN NaN
6.4e-05 13 NaN NaN NaN
0.000128 11.33 NaN NaN NaN
0.000256 8.333 NaN NaN NaN
0.000512 6.333 NaN NaN NaN
0.001024 4 NaN NaN NaN
0.002048 1.667 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 22 NaN NaN NaN
2e-06 22 NaN NaN NaN
4e-06 21 NaN NaN NaN
8e-06 18 NaN NaN NaN
1.6e-05 16.67 NaN NaN NaN
3.2e-05 16.67 NaN NaN NaN
6.4e-05 14.67 NaN NaN NaN
0.000128 14 NaN NaN NaN
0.000256 11 NaN NaN NaN
0.000512 8 NaN NaN NaN
0.001024 3.667 NaN NaN NaN
0.002048 1.667 NaN NaN NaN
0.004096 0 NaN NaN NaN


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


1e-06 22 NaN NaN NaN
2e-06 20 NaN NaN NaN
4e-06 18 NaN NaN NaN
8e-06 17.33 NaN NaN NaN
1.6e-05 17 NaN NaN NaN
3.2e-05 16 NaN NaN NaN
6.4e-05 15 NaN NaN NaN
0.000128 10.67 NaN NaN NaN
0.000256 8 NaN NaN NaN
0.000512 6.333 NaN NaN NaN
0.001024 4 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 6 NaN NaN NaN
0.000256 5 NaN NaN NaN
0.000512 5 NaN NaN NaN
0.001024 3 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 11 NaN NaN NaN
2e-06 11 NaN NaN NaN
4e-06 10.67 NaN NaN NaN
8e-06 8.667 NaN NaN NaN
1.6e-05 7.333 NaN NaN NaN
3.2e-05 5.333 NaN NaN NaN
6.4e-05 4 NaN NaN NaN
0.000128 3 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 12 NaN NaN NaN
8e-06 12 NaN NaN NaN
1.6e-05 12 NaN NaN NaN
3.2e-05 12 NaN NaN NaN
6.4e-05 11.67 NaN NaN NaN
0.000128 9.333 NaN NaN NaN
0.000256 7.667 NaN NaN NaN
0.000512 5.667 NaN NaN NaN
0.001024 3 NaN NaN NaN
0.002048 0.3333 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 19.33 NaN NaN NaN
2e-06 19.33 NaN NaN NaN
4e-06 18.33 NaN NaN NaN
8e-06 14.33 NaN NaN NaN
1.6e-05 13.33 NaN NaN NaN
3.2e-05 13.33 NaN NaN NaN
6.4e-05 13 NaN NaN NaN
0.000128 10.33 NaN NaN NaN
0.000256 8.333 NaN NaN NaN
0.000512 5 NaN NaN NaN
0.001024 2 NaN NaN NaN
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
0.008192 1 NaN NaN NaN
0.01638 0 NaN NaN NaN


1e-06 20 NaN NaN NaN
2e-06 18.33 NaN NaN NaN
4e-06 16 NaN NaN NaN
8e-06 15.67 NaN NaN NaN
1.6e-05 15 NaN NaN NaN
3.2e-05 14.33 NaN NaN NaN
6.4e-05 13.33 NaN NaN NaN
0.000128 8.667 NaN NaN NaN
0.000256 6.667 NaN NaN NaN
0.000512 4.333 NaN NaN NaN
0.001024 2.333 NaN NaN NaN
0.002048 0.3333 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 4 NaN NaN NaN
2e-06 4 NaN NaN NaN
4e-06 4 NaN NaN NaN
8e-06 4 NaN NaN NaN
1.6e-05 4 NaN NaN NaN
3.2e-05 4 NaN NaN NaN
6.4e-05 4 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2.333 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 11.67 NaN NaN NaN
8e-06 9.333 NaN NaN NaN
1.6e-05 8.333 NaN NaN NaN
3.2e-05 6.333 NaN NaN NaN
6.4e-05 5 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0.6667 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 12 NaN NaN NaN
8e-06 12 NaN NaN NaN
1.6e-05 12 NaN NaN NaN
3.2e-05 12 NaN NaN NaN
6.4e-05 12 NaN NaN NaN
0.000128 9.333 NaN NaN NaN
0.000256 7 NaN NaN NaN
0.000512 3.667 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 19.67 NaN NaN NaN
2e-06 19.67 NaN NaN NaN
4e-06 19.33 NaN NaN NaN
8e-06 15 NaN NaN NaN
1.6e-05 14.33 NaN NaN NaN
3.2e-05 13.67 NaN NaN NaN
6.4e-05 13.33 NaN NaN NaN
0.000128 11.33 NaN NaN NaN
0.000256 8.333 NaN NaN NaN
0.000512 3.333 NaN NaN NaN
0.001024 2 NaN NaN NaN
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
0.008192 1 NaN NaN NaN
0.01638 0 NaN NaN NaN


1e-06 20 NaN NaN NaN
2e-06 18 NaN NaN NaN
4e-06 16.33 NaN NaN NaN
8e-06 15.67 NaN NaN NaN
1.6e-05 15.33 NaN NaN NaN
3.2e-05 15 NaN NaN NaN
6.4e-05 14 NaN NaN NaN
0.000128 10.33 NaN NaN NaN
0.000256 7 NaN NaN NaN
0.000512 5.333 NaN NaN NaN
0.001024 3.333 NaN NaN NaN
0.002048 0.3333 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 6 NaN NaN NaN
0.000256 5 NaN NaN NaN
0.000512 4.333 NaN NaN NaN
0.001024 3 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 155 NaN NaN NaN
2e-06 154.7 NaN NaN NaN
4e-06 154 NaN NaN NaN
8e-06 151.3 NaN NaN NaN
1.6e-05 149 NaN NaN NaN
3.2e-05 147.3 NaN NaN NaN
6.4e-05 145 NaN NaN NaN
0.000128 129.3 NaN NaN NaN
0.000256 8 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 134 NaN NaN NaN
2e-06 134 NaN NaN NaN
4e-06 134 NaN NaN NaN
8e-06 134 NaN NaN NaN
1.6e-05 134 NaN NaN NaN
3.2e-05 134 NaN NaN NaN
6.4e-05 134 NaN NaN NaN
0.000128 132.3 NaN NaN NaN
0.000256 122.3 NaN NaN NaN
0.000512 24.33 NaN NaN NaN
0.001024 1.333 NaN NaN NaN
0.002048 0.6667 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 1045 NaN NaN NaN
2e-06 1039 NaN NaN NaN
4e-06 822 NaN NaN NaN
8e-06 532.3 NaN NaN NaN
1.6e-05 321.7 NaN NaN NaN
3.2e-05 95 NaN NaN NaN
6.4e-05 38.33 NaN NaN NaN
0.000128 17.67 NaN NaN NaN
0.000256 10.33 NaN NaN NaN
0.000512 2.333 NaN NaN NaN
0.001024 0.6667 NaN NaN NaN
0.002048 0.3333 NaN NaN NaN
0.004096 0.3333 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 2730 NaN NaN NaN
2e-06 2438 NaN NaN NaN
4e-06 463.7 NaN NaN NaN
8e-06 183 NaN NaN NaN
1.6e-05 73 NaN NaN NaN
3.2e-05 27.33 NaN NaN NaN
6.4e-05 13.33 NaN NaN NaN
0.000128 8.667 NaN NaN NaN
0.000256 4 NaN NaN NaN
0.000512 2.667 NaN NaN NaN
0.001024 0.3333 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 2771 NaN NaN NaN
2e-06 2561 NaN NaN NaN
4e-06 882.7 NaN NaN NaN
8e-06 210 NaN NaN NaN
1.6e-05 92.67 NaN NaN NaN
3.2e-05 45 NaN NaN NaN
6.4e-05 33.67 NaN NaN NaN
0.000128 20 NaN NaN NaN
0.000256 16.67 NaN NaN NaN
0.000512 3 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 20 NaN NaN NaN
2e-06 20 NaN NaN NaN
4e-06 20 NaN NaN NaN
8e-06 20 NaN NaN NaN
1.6e-05 20 NaN NaN NaN
3.2e-05 20 NaN NaN NaN
6.4e-05 20 NaN NaN NaN
0.000128 19.67 NaN NaN NaN
0.000256 19 NaN NaN NaN
0.000512 18 NaN NaN NaN
0.001024 17 NaN NaN NaN
0.002048 12.67 NaN NaN NaN
0.004096 8 NaN NaN NaN
0.008192 3.667 NaN NaN NaN
0.01638 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 0.4286 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 1.857 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 0.5714 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 64 NaN NaN NaN
2e-06 64 NaN NaN NaN
4e-06 62.86 NaN NaN NaN
8e-06 61 NaN NaN NaN
1.6e-05 59.71 NaN NaN NaN
3.2e-05 20.57 NaN NaN NaN
6.4e-05 1.714 NaN NaN NaN
0.000128 0 NaN NaN NaN


1e-06 28 NaN NaN NaN
2e-06 28 NaN NaN NaN
4e-06 28 NaN NaN NaN
8e-06 28 NaN NaN NaN
1.6e-05 28 NaN NaN NaN
3.2e-05 28 NaN NaN NaN
6.4e-05 28 NaN NaN NaN
0.000128 13.71 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 182.1 NaN NaN NaN
2e-06 182.1 NaN NaN NaN
4e-06 173.9 NaN NaN NaN
8e-06 97.14 NaN NaN NaN
1.6e-05 11.71 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 4.857 NaN NaN NaN
0.000128 2.571 NaN NaN NaN
0.000256 0.1429 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 89 NaN NaN NaN
2e-06 75.71 NaN NaN NaN
4e-06 67.86 NaN NaN NaN
8e-06 60.14 NaN NaN NaN
1.6e-05 24.43 NaN NaN NaN
3.2e-05 8.857 NaN NaN NaN
6.4e-05 2.857 NaN NaN NaN
0.000128 1.286 NaN NaN NaN
0.000256 0.4286 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 340.6 NaN NaN NaN
2e-06 288.4 NaN NaN NaN
4e-06 86.71 NaN NaN NaN
8e-06 33.71 NaN NaN NaN
1.6e-05 16.29 NaN NaN NaN
3.2e-05 9.714 NaN NaN NaN
6.4e-05 7.143 NaN NaN NaN
0.000128 3.571 NaN NaN NaN
0.000256 0.2857 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 5.714 NaN NaN NaN
0.000256 3.286 NaN NaN NaN
0.000512 2.571 NaN NaN NaN
0.001024 0.1429 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0.7143 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 1.857 NaN NaN NaN
2e-06 1.857 NaN NaN NaN
4e-06 1.857 NaN NaN NaN
8e-06 1.857 NaN NaN NaN
1.6e-05 1.857 NaN NaN NaN
3.2e-05 1.857 NaN NaN NaN
6.4e-05 1.857 NaN NaN NaN
0.000128 1.857 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 0.8571 NaN NaN NaN
0.000128 0.4286 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 47 NaN NaN NaN
2e-06 46.2 NaN NaN NaN
4e-06 45.4 NaN NaN NaN
8e-06 42.6 NaN NaN NaN
1.6e-05 40.8 NaN NaN NaN
3.2e-05 38.6 NaN NaN NaN
6.4e-05 37.2 NaN NaN NaN
0.000128 36.2 NaN NaN NaN
0.000256 3.4 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 38 NaN NaN NaN
2e-06 38 NaN NaN NaN
4e-06 38 NaN NaN NaN
8e-06 38 NaN NaN NaN
1.6e-05 38 NaN NaN NaN
3.2e-05 38 NaN NaN NaN
6.4e-05 37.8 NaN NaN NaN
0.000128 35 NaN NaN NaN
0.000256 28 NaN NaN NaN
0.000512 0.4 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 205.6 NaN NaN NaN
2e-06 203.6 NaN NaN NaN
4e-06 169.2 NaN NaN NaN
8e-06 127.8 NaN NaN NaN
1.6e-05 84.4 NaN NaN NaN
3.2e-05 59.8 NaN NaN NaN
6.4e-05 26.8 NaN NaN NaN
0.000128 15.2 NaN NaN NaN
0.000256 8.8 NaN NaN NaN
0.000512 0.8 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 256 NaN NaN NaN
2e-06 256 NaN NaN NaN
4e-06 167.8 NaN NaN NaN
8e-06 45.8 NaN NaN NaN
1.6e-05 25 NaN NaN NaN
3.2e-05 17.2 NaN NaN NaN
6.4e-05 10.4 NaN NaN NaN
0.000128 7 NaN NaN NaN
0.000256 4 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 518 NaN NaN NaN
2e-06 385.4 NaN NaN NaN
4e-06 169.4 NaN NaN NaN
8e-06 80.2 NaN NaN NaN
1.6e-05 44.4 NaN NaN NaN
3.2e-05 33.6 NaN NaN NaN
6.4e-05 27.2 NaN NaN NaN
0.000128 17.8 NaN NaN NaN
0.000256 10.8 NaN NaN NaN
0.000512 0.8 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 6 NaN NaN NaN
0.000256 5 NaN NaN NaN
0.000512 2.2 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 101 NaN NaN NaN
2e-06 100.7 NaN NaN NaN
4e-06 99.33 NaN NaN NaN
8e-06 97.67 NaN NaN NaN
1.6e-05 96.33 NaN NaN NaN
3.2e-05 93.67 NaN NaN NaN
6.4e-05 91.67 NaN NaN NaN
0.000128 74.33 NaN NaN NaN
0.000256 8.667 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 72.67 NaN NaN NaN
2e-06 72.67 NaN NaN NaN
4e-06 72.67 NaN NaN NaN
8e-06 72.67 NaN NaN NaN
1.6e-05 72.67 NaN NaN NaN
3.2e-05 72.67 NaN NaN NaN
6.4e-05 72.33 NaN NaN NaN
0.000128 69 NaN NaN NaN
0.000256 63 NaN NaN NaN
0.000512 9.333 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 621 NaN NaN NaN
2e-06 616.3 NaN NaN NaN
4e-06 510 NaN NaN NaN
8e-06 380.7 NaN NaN NaN
1.6e-05 255 NaN NaN NaN
3.2e-05 75.67 NaN NaN NaN
6.4e-05 17.33 NaN NaN NaN
0.000128 8 NaN NaN NaN
0.000256 5.667 NaN NaN NaN
0.000512 1.333 NaN NaN NaN
0.001024 0.3333 NaN NaN NaN
0.002048 0.3333 NaN NaN NaN
0.004096 0.3333 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 512 NaN NaN NaN
2e-06 498 NaN NaN NaN
4e-06 141.7 NaN NaN NaN
8e-06 69.67 NaN NaN NaN
1.6e-05 46.33 NaN NaN NaN
3.2e-05 31.67 NaN NaN NaN
6.4e-05 17.33 NaN NaN NaN
0.000128 8 NaN NaN NaN
0.000256 5.333 NaN NaN NaN
0.000512 3 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 1351 NaN NaN NaN
2e-06 1059 NaN NaN NaN
4e-06 450.7 NaN NaN NaN
8e-06 123 NaN NaN NaN
1.6e-05 50.33 NaN NaN NaN
3.2e-05 34.67 NaN NaN NaN
6.4e-05 26 NaN NaN NaN
0.000128 10.67 NaN NaN NaN
0.000256 5 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 10 NaN NaN NaN
2e-06 10 NaN NaN NaN
4e-06 10 NaN NaN NaN
8e-06 10 NaN NaN NaN
1.6e-05 10 NaN NaN NaN
3.2e-05 10 NaN NaN NaN
6.4e-05 10 NaN NaN NaN
0.000128 10 NaN NaN NaN
0.000256 9.333 NaN NaN NaN
0.000512 6 NaN NaN NaN
0.001024 3.333 NaN NaN NaN
0.002048 0.3333 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 11.67 NaN NaN NaN
8e-06 9.333 NaN NaN NaN
1.6e-05 8 NaN NaN NaN
3.2e-05 6.333 NaN NaN NaN
6.4e-05 5 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 1.333 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 1 NaN NaN NaN
0.01638 0 NaN NaN NaN


1e-06 14 NaN NaN NaN
2e-06 14 NaN NaN NaN
4e-06 14 NaN NaN NaN
8e-06 14 NaN NaN NaN
1.6e-05 14 NaN NaN NaN
3.2e-05 14 NaN NaN NaN
6.4e-05 13.67 NaN NaN NaN
0.000128 10.67 NaN NaN NaN
0.000256 8.333 NaN NaN NaN
0.000512 6.333 NaN NaN NaN
0.001024 3.333 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 22.33 NaN NaN NaN
2e-06 22.33 NaN NaN NaN
4e-06 21.33 NaN NaN NaN
8e-06 17.67 NaN NaN NaN
1.6e-05 16.67 NaN NaN NaN
3.2e-05 16.33 NaN NaN NaN
6.4e-05 16 NaN NaN NaN
0.000128 13.67 NaN NaN NaN
0.000256 11.33 NaN NaN NaN
0.000512 6.333 NaN NaN NaN
0.001024 4.333 NaN NaN NaN
0.002048 2.333 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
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
0.01638 0 NaN NaN NaN


1e-06 22 NaN NaN NaN
2e-06 21 NaN NaN NaN
4e-06 18 NaN NaN NaN
8e-06 17.33 NaN NaN NaN
1.6e-05 17 NaN NaN NaN
3.2e-05 16 NaN NaN NaN
6.4e-05 14.67 NaN NaN NaN
0.000128 11.33 NaN NaN NaN
0.000256 8.333 NaN NaN NaN
0.000512 6.667 NaN NaN NaN
0.001024 4 NaN NaN NaN
0.002048 2.667 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 6 NaN NaN NaN
0.000256 5.333 NaN NaN NaN
0.000512 4.333 NaN NaN NaN
0.001024 3 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 2 NaN NaN NaN
0.06554 2 NaN NaN NaN
0.1311 1.333 NaN NaN NaN
0.2621 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 1.667 NaN NaN NaN
1.6e-05 1.333 NaN NaN NaN
3.2e-05 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 5.667 NaN NaN NaN
8e-06 4 NaN NaN NaN
1.6e-05 3 NaN NaN NaN
3.2e-05 2.667 NaN NaN NaN
6.4e-05 1.333 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0.3333 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 1.667 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 0.3333 NaN NaN NaN
6.4e-05 0 NaN NaN NaN


1e-06 5.667 NaN NaN NaN
2e-06 5.667 NaN NaN NaN
4e-06 5.333 NaN NaN NaN
8e-06 4 NaN NaN NaN
1.6e-05 3 NaN NaN NaN
3.2e-05 2.333 NaN NaN NaN
6.4e-05 1.333 NaN NaN NaN
0.000128 0.6667 NaN NaN NaN
0.000256 0.3333 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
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
0.008192 1 NaN NaN NaN
0.01638 0.3333 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 10.33 NaN NaN NaN
2e-06 10.33 NaN NaN NaN
4e-06 10 NaN NaN NaN
8e-06 7 NaN NaN NaN
1.6e-05 4.667 NaN NaN NaN
3.2e-05 3.667 NaN NaN NaN
6.4e-05 2.667 NaN NaN NaN
0.000128 2.333 NaN NaN NaN
0.000256 2.333 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 0.6667 NaN NaN NaN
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
0.008192 1 NaN NaN NaN
0.01638 1 NaN NaN NaN
0.03277 0.3333 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 24.33 NaN NaN NaN
2e-06 24.33 NaN NaN NaN
4e-06 24.33 NaN NaN NaN
8e-06 17.33 NaN NaN NaN
1.6e-05 11 NaN NaN NaN
3.2e-05 7 NaN NaN NaN
6.4e-05 3.667 NaN NaN NaN
0.000128 2.333 NaN NaN NaN
0.000256 0.6667 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 1 NaN NaN NaN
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
0.000512 3 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 2 NaN NaN NaN
0.06554 0 NaN NaN NaN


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
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 0 NaN NaN NaN


1e-06 49 NaN NaN NaN
2e-06 49 NaN NaN NaN
4e-06 49 NaN NaN NaN
8e-06 48 NaN NaN NaN
1.6e-05 36 NaN NaN NaN
3.2e-05 31 NaN NaN NaN
6.4e-05 26 NaN NaN NaN
0.000128 24 NaN NaN NaN
0.000256 23 NaN NaN NaN
0.000512 21 NaN NaN NaN
0.001024 14 NaN NaN NaN
0.002048 14 NaN NaN NaN
0.004096 14 NaN NaN NaN
0.008192 13 NaN NaN NaN
0.01638 12 NaN NaN NaN
0.03277 5 NaN NaN NaN
0.06554 3 NaN NaN NaN
0.1311 2 NaN NaN NaN
0.2621 0 NaN NaN NaN


1e-06 4 NaN NaN NaN
2e-06 4 NaN NaN NaN
4e-06 4 NaN NaN NaN
8e-06 4 NaN NaN NaN
1.6e-05 4 NaN NaN NaN
3.2e-05 4 NaN NaN NaN
6.4e-05 3 NaN NaN NaN
0.000128 3 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 2 NaN NaN NaN
0.06554 2 NaN NaN NaN
0.1311 2 NaN NaN NaN
0.2621 0 NaN NaN NaN


1e-06 13 NaN NaN NaN
2e-06 13 NaN NaN NaN
4e-06 13 NaN NaN NaN
8e-06 13 NaN NaN NaN
1.6e-05 13 NaN NaN NaN
3.2e-05 13 NaN NaN NaN
6.4e-05 13 NaN NaN NaN
0.000128 13 NaN NaN NaN
0.000256 13 NaN NaN NaN
0.000512 12.67 NaN NaN NaN
0.001024 12 NaN NaN NaN
0.002048 12 NaN NaN NaN
0.004096 11.67 NaN NaN NaN
0.008192 11 NaN NaN NaN
0.01638 9 NaN NaN NaN
0.03277 1.667 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 22 NaN NaN NaN
2e-06 22 NaN NaN NaN
4e-06 22 NaN NaN NaN
8e-06 22 NaN NaN NaN
1.6e-05 22 NaN NaN NaN
3.2e-05 22 NaN NaN NaN
6.4e-05 22 NaN NaN NaN
0.000128 22 NaN NaN NaN
0.000256 22 NaN NaN NaN
0.000512 22 NaN NaN NaN
0.001024 22 NaN NaN NaN
0.002048 22 NaN NaN NaN
0.004096 22 NaN NaN NaN
0.008192 22 NaN NaN NaN
0.01638 14.67 NaN NaN NaN
0.03277 2 NaN NaN NaN
0.06554 1.333 NaN NaN NaN
0.1311 0 NaN NaN NaN


1e-06 1788 NaN NaN NaN
2e-06 1220 NaN NaN NaN
4e-06 483.3 NaN NaN NaN
8e-06 450.7 NaN NaN NaN
1.6e-05 450.3 NaN NaN NaN
3.2e-05 53.67 NaN NaN NaN
6.4e-05 41.67 NaN NaN NaN
0.000128 36.33 NaN NaN NaN
0.000256 32 NaN NaN NaN
0.000512 29.67 NaN NaN NaN
0.001024 19 NaN NaN NaN
0.002048 11.33 NaN NaN NaN
0.004096 7.667 NaN NaN NaN
0.008192 7.333 NaN NaN NaN
0.01638 2.333 NaN NaN NaN
0.03277 1 NaN NaN NaN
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
0.001024 155.3 NaN NaN NaN
0.002048 23.67 NaN NaN NaN
0.004096 22.33 NaN NaN NaN
0.008192 22.33 NaN NaN NaN
0.01638 21.67 NaN NaN NaN
0.03277 4.333 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 1660 NaN NaN NaN
2e-06 1025 NaN NaN NaN
4e-06 615 NaN NaN NaN
8e-06 425.3 NaN NaN NaN
1.6e-05 424.3 NaN NaN NaN
3.2e-05 139 NaN NaN NaN
6.4e-05 63 NaN NaN NaN
0.000128 55.33 NaN NaN NaN
0.000256 53 NaN NaN NaN
0.000512 29.67 NaN NaN NaN
0.001024 19 NaN NaN NaN
0.002048 13.67 NaN NaN NaN
0.004096 13 NaN NaN NaN
0.008192 12 NaN NaN NaN
0.01638 4.667 NaN NaN NaN
0.03277 0.6667 NaN NaN NaN
0.06554 0 NaN NaN NaN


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
0.008192 17.67 NaN NaN NaN
0.01638 5.667 NaN NaN NaN
0.03277 1.333 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 3 NaN NaN NaN
2e-06 3 NaN NaN NaN
4e-06 3 NaN NaN NaN
8e-06 3 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 1.667 NaN NaN NaN
0.01638 1 NaN NaN NaN
0.03277 1 NaN NaN NaN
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
0.01638 2 NaN NaN NaN
0.03277 1.333 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 147 NaN NaN NaN
2e-06 128.7 NaN NaN NaN
4e-06 28.67 NaN NaN NaN
8e-06 4 NaN NaN NaN
1.6e-05 3.333 NaN NaN NaN
3.2e-05 3 NaN NaN NaN
6.4e-05 3 NaN NaN NaN
0.000128 3 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 3 NaN NaN NaN
0.001024 3 NaN NaN NaN
0.002048 3 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 1.333 NaN NaN NaN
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
0.004096 0 NaN NaN NaN


1e-06 146 NaN NaN NaN
2e-06 136.7 NaN NaN NaN
4e-06 69 NaN NaN NaN
8e-06 3 NaN NaN NaN
1.6e-05 2.667 NaN NaN NaN
3.2e-05 2.333 NaN NaN NaN
6.4e-05 2.333 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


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


1e-06 298 NaN NaN NaN
2e-06 298 NaN NaN NaN
4e-06 298 NaN NaN NaN
8e-06 298 NaN NaN NaN
1.6e-05 298 NaN NaN NaN
3.2e-05 298 NaN NaN NaN
6.4e-05 246 NaN NaN NaN
0.000128 167 NaN NaN NaN
0.000256 37 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 124 NaN NaN NaN
2e-06 124 NaN NaN NaN
4e-06 124 NaN NaN NaN
8e-06 124 NaN NaN NaN
1.6e-05 124 NaN NaN NaN
3.2e-05 124 NaN NaN NaN
6.4e-05 123 NaN NaN NaN
0.000128 104 NaN NaN NaN
0.000256 34 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 1 NaN NaN NaN
0.01638 1 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 2043 NaN NaN NaN
2e-06 210 NaN NaN NaN
4e-06 139 NaN NaN NaN
8e-06 137 NaN NaN NaN
1.6e-05 137 NaN NaN NaN
3.2e-05 134 NaN NaN NaN
6.4e-05 133 NaN NaN NaN
0.000128 132 NaN NaN NaN
0.000256 113 NaN NaN NaN
0.000512 11 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 1536 NaN NaN NaN
2e-06 1532 NaN NaN NaN
4e-06 1358 NaN NaN NaN
8e-06 327 NaN NaN NaN
1.6e-05 42 NaN NaN NaN
3.2e-05 4 NaN NaN NaN
6.4e-05 0 NaN NaN NaN


1e-06 1945 NaN NaN NaN
2e-06 265 NaN NaN NaN
4e-06 140 NaN NaN NaN
8e-06 133 NaN NaN NaN
1.6e-05 133 NaN NaN NaN
3.2e-05 132 NaN NaN NaN
6.4e-05 130 NaN NaN NaN
0.000128 130 NaN NaN NaN
0.000256 116 NaN NaN NaN
0.000512 6 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 58 NaN NaN NaN
2e-06 58 NaN NaN NaN
4e-06 58 NaN NaN NaN
8e-06 58 NaN NaN NaN
1.6e-05 58 NaN NaN NaN
3.2e-05 58 NaN NaN NaN
6.4e-05 58 NaN NaN NaN
0.000128 58 NaN NaN NaN
0.000256 58 NaN NaN NaN
0.000512 48 NaN NaN NaN
0.001024 29 NaN NaN NaN
0.002048 17 NaN NaN NaN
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
