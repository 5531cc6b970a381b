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
array XMax[18] = [0.008192, 0.016384, 0.032768, 0.016384, 0.016384, 0.000512, 0.002048, 0.001024, 0.002048, 0.032768, 0.262144, 0.000512, 0.000512, 0.032768, 0.262144, 0.065536, 0.065536, 0.008192]
array YMin[18] = [0.333333, 0.333333, 0.333333, 0.666667, 0.333333, 0.142857, 0.142857, 0.142857, 0.2, 0.333333, 0.333333, 0.666667, 0.333333, 0.333333, 1, 1, 0.333333, 1]
array YMax[18] = [20, 22, 20, 20, 2745, 2, 346.429, 2, 509, 1351.67, 22, 6, 6, 24, 42, 1784, 147.333, 2046]
array CurveKey[95] = [1, 2, 3, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 3, 6, 4, 1, 2, 3, 6, 4, 5, 1, 3, 4, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 3, 4, 5, 3, 4, 5, 1, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5, 1, 2, 3, 6, 4, 5]
# One block for each curve: x, y, low, high, measured.
$Points << END
1e-06 11 NaN NaN NaN
2e-06 11 NaN NaN NaN
4e-06 10.67 NaN NaN NaN
8e-06 8.667 NaN NaN NaN
1.6e-05 7 NaN NaN NaN
3.2e-05 5 NaN NaN NaN
6.4e-05 4 NaN NaN NaN
0.000128 3 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 1.667 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 12 NaN NaN NaN
8e-06 12 NaN NaN NaN
1.6e-05 12 NaN NaN NaN
3.2e-05 12 NaN NaN NaN
6.4e-05 12 NaN NaN NaN
0.000128 9.333 NaN NaN NaN
0.000256 6 NaN NaN NaN
0.000512 4 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 19.33 NaN NaN NaN
2e-06 19.33 NaN NaN NaN
4e-06 18.67 NaN NaN NaN
8e-06 16 NaN NaN NaN
1.6e-05 14 NaN NaN NaN
3.2e-05 13.67 NaN NaN NaN
6.4e-05 12.67 NaN NaN NaN
0.000128 11 NaN NaN NaN
0.000256 8 NaN NaN NaN
0.000512 4 NaN NaN NaN
0.001024 1.333 NaN NaN NaN
0.002048 0.3333 NaN NaN NaN
0.004096 0.3333 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 20 NaN NaN NaN
2e-06 19 NaN NaN NaN
4e-06 16.33 NaN NaN NaN
8e-06 15.67 NaN NaN NaN
1.6e-05 15 NaN NaN NaN
3.2e-05 15 NaN NaN NaN
6.4e-05 12.67 NaN NaN NaN
0.000128 8.667 NaN NaN NaN
0.000256 6.333 NaN NaN NaN
0.000512 5.333 NaN NaN NaN
0.001024 2.333 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 4 NaN NaN NaN
2e-06 4 NaN NaN NaN
4e-06 4 NaN NaN NaN
8e-06 4 NaN NaN NaN
1.6e-05 4 NaN NaN NaN
3.2e-05 4 NaN NaN NaN
6.4e-05 4 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 3.333 NaN NaN NaN
0.000512 2.333 NaN NaN NaN
0.001024 1.333 NaN NaN NaN
0.002048 0.3333 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 11.33 NaN NaN NaN
8e-06 10 NaN NaN NaN
1.6e-05 8 NaN NaN NaN
3.2e-05 6.667 NaN NaN NaN
6.4e-05 5 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2.667 NaN NaN NaN
0.001024 1.333 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 14 NaN NaN NaN
2e-06 14 NaN NaN NaN
4e-06 14 NaN NaN NaN
8e-06 14 NaN NaN NaN
1.6e-05 14 NaN NaN NaN
3.2e-05 14 NaN NaN NaN
6.4e-05 13.67 NaN NaN NaN
0.000128 12.67 NaN NaN NaN
0.000256 8.667 NaN NaN NaN
0.000512 6.667 NaN NaN NaN
0.001024 4.667 NaN NaN NaN
0.002048 3 NaN NaN NaN
0.004096 0.3333 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 22 NaN NaN NaN
2e-06 22 NaN NaN NaN
4e-06 21.67 NaN NaN NaN
8e-06 18.33 NaN NaN NaN
1.6e-05 17 NaN NaN NaN
3.2e-05 16.67 NaN NaN NaN
6.4e-05 16 NaN NaN NaN
0.000128 12.67 NaN NaN NaN
0.000256 10 NaN NaN NaN
0.000512 6.333 NaN NaN NaN
0.001024 4.333 NaN NaN NaN
0.002048 1.333 NaN NaN NaN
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
2e-06 20.33 NaN NaN NaN
4e-06 18 NaN NaN NaN
8e-06 17.67 NaN NaN NaN
1.6e-05 17 NaN NaN NaN
3.2e-05 16.33 NaN NaN NaN
6.4e-05 15.67 NaN NaN NaN
0.000128 11.33 NaN NaN NaN
0.000256 8.333 NaN NaN NaN
0.000512 7 NaN NaN NaN
0.001024 4 NaN NaN NaN
0.002048 1.333 NaN NaN NaN
0.004096 0.6667 NaN NaN NaN
0.008192 0 NaN NaN NaN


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
0.002048 1.667 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 11 NaN NaN NaN
2e-06 11 NaN NaN NaN
4e-06 10.33 NaN NaN NaN
8e-06 8.667 NaN NaN NaN
1.6e-05 7 NaN NaN NaN
3.2e-05 5.333 NaN NaN NaN
6.4e-05 4 NaN NaN NaN
0.000128 3 NaN NaN NaN
0.000256 2.333 NaN NaN NaN
0.000512 1.667 NaN NaN NaN
0.001024 0.3333 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 12 NaN NaN NaN
8e-06 12 NaN NaN NaN
1.6e-05 12 NaN NaN NaN
3.2e-05 12 NaN NaN NaN
6.4e-05 12 NaN NaN NaN
0.000128 10 NaN NaN NaN
0.000256 6.667 NaN NaN NaN
0.000512 4.333 NaN NaN NaN
0.001024 2.333 NaN NaN NaN
0.002048 0.3333 NaN NaN NaN
0.004096 0.3333 NaN NaN NaN
0.008192 0.3333 NaN NaN NaN
0.01638 0.3333 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 19.67 NaN NaN NaN
2e-06 19.67 NaN NaN NaN
4e-06 18.67 NaN NaN NaN
8e-06 16 NaN NaN NaN
1.6e-05 14.33 NaN NaN NaN
3.2e-05 14 NaN NaN NaN
6.4e-05 12.67 NaN NaN NaN
0.000128 10.67 NaN NaN NaN
0.000256 9 NaN NaN NaN
0.000512 3.667 NaN NaN NaN
0.001024 1 NaN NaN NaN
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
4e-06 16.67 NaN NaN NaN
8e-06 15.67 NaN NaN NaN
1.6e-05 15 NaN NaN NaN
3.2e-05 14 NaN NaN NaN
6.4e-05 13.33 NaN NaN NaN
0.000128 8 NaN NaN NaN
0.000256 6.667 NaN NaN NaN
0.000512 4.333 NaN NaN NaN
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
0.000512 2 NaN NaN NaN
0.001024 1.333 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 12 NaN NaN NaN
8e-06 9.667 NaN NaN NaN
1.6e-05 8.333 NaN NaN NaN
3.2e-05 6.333 NaN NaN NaN
6.4e-05 5 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2.667 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0.6667 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 12 NaN NaN NaN
8e-06 12 NaN NaN NaN
1.6e-05 12 NaN NaN NaN
3.2e-05 12 NaN NaN NaN
6.4e-05 11.67 NaN NaN NaN
0.000128 9 NaN NaN NaN
0.000256 6.667 NaN NaN NaN
0.000512 4.333 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 20 NaN NaN NaN
2e-06 20 NaN NaN NaN
4e-06 19 NaN NaN NaN
8e-06 16.67 NaN NaN NaN
1.6e-05 14.67 NaN NaN NaN
3.2e-05 14 NaN NaN NaN
6.4e-05 13 NaN NaN NaN
0.000128 10.67 NaN NaN NaN
0.000256 8 NaN NaN NaN
0.000512 3.667 NaN NaN NaN
0.001024 1.667 NaN NaN NaN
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
4e-06 16.67 NaN NaN NaN
8e-06 16 NaN NaN NaN
1.6e-05 15.33 NaN NaN NaN
3.2e-05 14.33 NaN NaN NaN
6.4e-05 13 NaN NaN NaN
0.000128 7.667 NaN NaN NaN
0.000256 6 NaN NaN NaN
0.000512 4.667 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 6 NaN NaN NaN
0.000256 5 NaN NaN NaN
0.000512 4.667 NaN NaN NaN
0.001024 3 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 0 NaN NaN NaN


1e-06 155 NaN NaN NaN
2e-06 155 NaN NaN NaN
4e-06 153.7 NaN NaN NaN
8e-06 151.3 NaN NaN NaN
1.6e-05 149.3 NaN NaN NaN
3.2e-05 148 NaN NaN NaN
6.4e-05 145.7 NaN NaN NaN
0.000128 142.3 NaN NaN NaN
0.000256 16.67 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 133.3 NaN NaN NaN
2e-06 133.3 NaN NaN NaN
4e-06 133.3 NaN NaN NaN
8e-06 133.3 NaN NaN NaN
1.6e-05 133.3 NaN NaN NaN
3.2e-05 133.3 NaN NaN NaN
6.4e-05 133 NaN NaN NaN
0.000128 130.3 NaN NaN NaN
0.000256 106 NaN NaN NaN
0.000512 13.67 NaN NaN NaN
0.001024 1 NaN NaN NaN
0.002048 0.6667 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 1060 NaN NaN NaN
2e-06 1056 NaN NaN NaN
4e-06 857.3 NaN NaN NaN
8e-06 546.3 NaN NaN NaN
1.6e-05 301 NaN NaN NaN
3.2e-05 145.7 NaN NaN NaN
6.4e-05 34.33 NaN NaN NaN
0.000128 16 NaN NaN NaN
0.000256 9 NaN NaN NaN
0.000512 0.3333 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 2730 NaN NaN NaN
2e-06 2631 NaN NaN NaN
4e-06 762 NaN NaN NaN
8e-06 118.3 NaN NaN NaN
1.6e-05 58 NaN NaN NaN
3.2e-05 27 NaN NaN NaN
6.4e-05 14 NaN NaN NaN
0.000128 8.333 NaN NaN NaN
0.000256 4.333 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 0.3333 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 2745 NaN NaN NaN
2e-06 2669 NaN NaN NaN
4e-06 1309 NaN NaN NaN
8e-06 168 NaN NaN NaN
1.6e-05 77.33 NaN NaN NaN
3.2e-05 46.67 NaN NaN NaN
6.4e-05 30 NaN NaN NaN
0.000128 18.67 NaN NaN NaN
0.000256 10.67 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 20 NaN NaN NaN
2e-06 20 NaN NaN NaN
4e-06 20 NaN NaN NaN
8e-06 20 NaN NaN NaN
1.6e-05 20 NaN NaN NaN
3.2e-05 20 NaN NaN NaN
6.4e-05 20 NaN NaN NaN
0.000128 20 NaN NaN NaN
0.000256 19 NaN NaN NaN
0.000512 18.67 NaN NaN NaN
0.001024 17.33 NaN NaN NaN
0.002048 13 NaN NaN NaN
0.004096 8.333 NaN NaN NaN
0.008192 4.333 NaN NaN NaN
0.01638 0 NaN NaN NaN


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0.1429 NaN NaN NaN
0.000512 0 NaN NaN NaN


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
0.000256 2 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 0.8571 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 64 NaN NaN NaN
2e-06 64 NaN NaN NaN
4e-06 63.43 NaN NaN NaN
8e-06 61.29 NaN NaN NaN
1.6e-05 60.14 NaN NaN NaN
3.2e-05 22.14 NaN NaN NaN
6.4e-05 3.286 NaN NaN NaN
0.000128 0.1429 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 28 NaN NaN NaN
2e-06 28 NaN NaN NaN
4e-06 28 NaN NaN NaN
8e-06 28 NaN NaN NaN
1.6e-05 28 NaN NaN NaN
3.2e-05 28 NaN NaN NaN
6.4e-05 27.57 NaN NaN NaN
0.000128 12.43 NaN NaN NaN
0.000256 1.286 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 183.9 NaN NaN NaN
2e-06 183.9 NaN NaN NaN
4e-06 181 NaN NaN NaN
8e-06 135.4 NaN NaN NaN
1.6e-05 22.14 NaN NaN NaN
3.2e-05 8.429 NaN NaN NaN
6.4e-05 3.857 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0.2857 NaN NaN NaN
0.000512 0.1429 NaN NaN NaN
0.001024 0.1429 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 89 NaN NaN NaN
2e-06 87.57 NaN NaN NaN
4e-06 70.43 NaN NaN NaN
8e-06 62.57 NaN NaN NaN
1.6e-05 55.14 NaN NaN NaN
3.2e-05 14.29 NaN NaN NaN
6.4e-05 5.143 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 346.4 NaN NaN NaN
2e-06 337.6 NaN NaN NaN
4e-06 167.9 NaN NaN NaN
8e-06 42 NaN NaN NaN
1.6e-05 22.29 NaN NaN NaN
3.2e-05 9.429 NaN NaN NaN
6.4e-05 6.714 NaN NaN NaN
0.000128 5.143 NaN NaN NaN
0.000256 0.1429 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 6 NaN NaN NaN
0.000256 4.143 NaN NaN NaN
0.000512 3 NaN NaN NaN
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
0.000256 1 NaN NaN NaN
0.000512 0.1429 NaN NaN NaN
0.001024 0 NaN NaN NaN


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


1e-06 1 NaN NaN NaN
2e-06 1 NaN NaN NaN
4e-06 1 NaN NaN NaN
8e-06 1 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 1 NaN NaN NaN
0.000256 0 NaN NaN NaN


1e-06 47 NaN NaN NaN
2e-06 47 NaN NaN NaN
4e-06 45.6 NaN NaN NaN
8e-06 43.4 NaN NaN NaN
1.6e-05 41.2 NaN NaN NaN
3.2e-05 39.4 NaN NaN NaN
6.4e-05 37.8 NaN NaN NaN
0.000128 36 NaN NaN NaN
0.000256 3.6 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 38.8 NaN NaN NaN
2e-06 38.8 NaN NaN NaN
4e-06 38.8 NaN NaN NaN
8e-06 38.8 NaN NaN NaN
1.6e-05 38.8 NaN NaN NaN
3.2e-05 38.8 NaN NaN NaN
6.4e-05 38.2 NaN NaN NaN
0.000128 36 NaN NaN NaN
0.000256 26.2 NaN NaN NaN
0.000512 0.2 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 205.4 NaN NaN NaN
2e-06 204 NaN NaN NaN
4e-06 172.4 NaN NaN NaN
8e-06 143.8 NaN NaN NaN
1.6e-05 100.8 NaN NaN NaN
3.2e-05 69.8 NaN NaN NaN
6.4e-05 37.4 NaN NaN NaN
0.000128 12.8 NaN NaN NaN
0.000256 4.6 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 256 NaN NaN NaN
2e-06 256 NaN NaN NaN
4e-06 230.6 NaN NaN NaN
8e-06 68.4 NaN NaN NaN
1.6e-05 35.4 NaN NaN NaN
3.2e-05 18.6 NaN NaN NaN
6.4e-05 13.2 NaN NaN NaN
0.000128 7.8 NaN NaN NaN
0.000256 4 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 509 NaN NaN NaN
2e-06 445.6 NaN NaN NaN
4e-06 199 NaN NaN NaN
8e-06 91 NaN NaN NaN
1.6e-05 50.2 NaN NaN NaN
3.2e-05 35.6 NaN NaN NaN
6.4e-05 29.4 NaN NaN NaN
0.000128 18 NaN NaN NaN
0.000256 10.8 NaN NaN NaN
0.000512 0.4 NaN NaN NaN
0.001024 0.4 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 6 NaN NaN NaN
0.000256 5 NaN NaN NaN
0.000512 2.6 NaN NaN NaN
0.001024 1.4 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 101 NaN NaN NaN
2e-06 101 NaN NaN NaN
4e-06 99.67 NaN NaN NaN
8e-06 97.67 NaN NaN NaN
1.6e-05 95.33 NaN NaN NaN
3.2e-05 93.33 NaN NaN NaN
6.4e-05 92.33 NaN NaN NaN
0.000128 84.33 NaN NaN NaN
0.000256 6.667 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 71.67 NaN NaN NaN
2e-06 71.67 NaN NaN NaN
4e-06 71.67 NaN NaN NaN
8e-06 71.67 NaN NaN NaN
1.6e-05 71.67 NaN NaN NaN
3.2e-05 71.67 NaN NaN NaN
6.4e-05 71.33 NaN NaN NaN
0.000128 67.67 NaN NaN NaN
0.000256 64.33 NaN NaN NaN
0.000512 7.333 NaN NaN NaN
0.001024 0.3333 NaN NaN NaN
0.002048 0.3333 NaN NaN NaN
0.004096 0.3333 NaN NaN NaN
0.008192 0.3333 NaN NaN NaN
0.01638 0.3333 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 610.3 NaN NaN NaN
2e-06 609.3 NaN NaN NaN
4e-06 516.7 NaN NaN NaN
8e-06 388.3 NaN NaN NaN
1.6e-05 248 NaN NaN NaN
3.2e-05 76.67 NaN NaN NaN
6.4e-05 15.33 NaN NaN NaN
0.000128 5.667 NaN NaN NaN
0.000256 1.667 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 512 NaN NaN NaN
2e-06 504.3 NaN NaN NaN
4e-06 169.3 NaN NaN NaN
8e-06 73 NaN NaN NaN
1.6e-05 59.33 NaN NaN NaN
3.2e-05 35 NaN NaN NaN
6.4e-05 18.33 NaN NaN NaN
0.000128 9 NaN NaN NaN
0.000256 5.333 NaN NaN NaN
0.000512 3.667 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 1352 NaN NaN NaN
2e-06 1180 NaN NaN NaN
4e-06 538.7 NaN NaN NaN
8e-06 135.7 NaN NaN NaN
1.6e-05 51.33 NaN NaN NaN
3.2e-05 33.33 NaN NaN NaN
6.4e-05 29.33 NaN NaN NaN
0.000128 12.67 NaN NaN NaN
0.000256 5 NaN NaN NaN
0.000512 1 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 10 NaN NaN NaN
2e-06 10 NaN NaN NaN
4e-06 10 NaN NaN NaN
8e-06 10 NaN NaN NaN
1.6e-05 10 NaN NaN NaN
3.2e-05 10 NaN NaN NaN
6.4e-05 10 NaN NaN NaN
0.000128 10 NaN NaN NaN
0.000256 8.667 NaN NaN NaN
0.000512 6.333 NaN NaN NaN
0.001024 4 NaN NaN NaN
0.002048 0.3333 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 12 NaN NaN NaN
2e-06 12 NaN NaN NaN
4e-06 12 NaN NaN NaN
8e-06 9.333 NaN NaN NaN
1.6e-05 8 NaN NaN NaN
3.2e-05 6.333 NaN NaN NaN
6.4e-05 5 NaN NaN NaN
0.000128 4 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 2.333 NaN NaN NaN
0.001024 1.333 NaN NaN NaN
0.002048 1 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 1 NaN NaN NaN
0.01638 0.3333 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 14 NaN NaN NaN
2e-06 14 NaN NaN NaN
4e-06 14 NaN NaN NaN
8e-06 14 NaN NaN NaN
1.6e-05 14 NaN NaN NaN
3.2e-05 14 NaN NaN NaN
6.4e-05 14 NaN NaN NaN
0.000128 11.33 NaN NaN NaN
0.000256 8.667 NaN NaN NaN
0.000512 6.667 NaN NaN NaN
0.001024 3 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 0.6667 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 21.33 NaN NaN NaN
2e-06 21.33 NaN NaN NaN
4e-06 21 NaN NaN NaN
8e-06 18.67 NaN NaN NaN
1.6e-05 15.33 NaN NaN NaN
3.2e-05 15.33 NaN NaN NaN
6.4e-05 15.33 NaN NaN NaN
0.000128 12 NaN NaN NaN
0.000256 10 NaN NaN NaN
0.000512 5.333 NaN NaN NaN
0.001024 4 NaN NaN NaN
0.002048 2 NaN NaN NaN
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
0.01638 0.3333 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 22 NaN NaN NaN
2e-06 21 NaN NaN NaN
4e-06 19 NaN NaN NaN
8e-06 18.67 NaN NaN NaN
1.6e-05 17.33 NaN NaN NaN
3.2e-05 16.67 NaN NaN NaN
6.4e-05 16 NaN NaN NaN
0.000128 12.67 NaN NaN NaN
0.000256 9 NaN NaN NaN
0.000512 7 NaN NaN NaN
0.001024 5.667 NaN NaN NaN
0.002048 3 NaN NaN NaN
0.004096 2.667 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 0.6667 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 6 NaN NaN NaN
8e-06 6 NaN NaN NaN
1.6e-05 6 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 6 NaN NaN NaN
0.000128 6 NaN NaN NaN
0.000256 5 NaN NaN NaN
0.000512 4.667 NaN NaN NaN
0.001024 3.333 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 2 NaN NaN NaN
0.01638 2 NaN NaN NaN
0.03277 2 NaN NaN NaN
0.06554 2 NaN NaN NaN
0.1311 0.6667 NaN NaN NaN
0.2621 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 1 NaN NaN NaN
6.4e-05 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 5.667 NaN NaN NaN
8e-06 3.667 NaN NaN NaN
1.6e-05 3 NaN NaN NaN
3.2e-05 2.333 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 0.6667 NaN NaN NaN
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


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 1 NaN NaN NaN
3.2e-05 0.6667 NaN NaN NaN
6.4e-05 0 NaN NaN NaN


1e-06 6 NaN NaN NaN
2e-06 6 NaN NaN NaN
4e-06 5.667 NaN NaN NaN
8e-06 3.667 NaN NaN NaN
1.6e-05 3.333 NaN NaN NaN
3.2e-05 2.333 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 1.333 NaN NaN NaN
0.000256 0.3333 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 2 NaN NaN NaN
2e-06 2 NaN NaN NaN
4e-06 2 NaN NaN NaN
8e-06 2 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 1.333 NaN NaN NaN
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


1e-06 10 NaN NaN NaN
2e-06 10 NaN NaN NaN
4e-06 10 NaN NaN NaN
8e-06 8.333 NaN NaN NaN
1.6e-05 5 NaN NaN NaN
3.2e-05 3.667 NaN NaN NaN
6.4e-05 2.667 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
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
0.004096 1 NaN NaN NaN
0.008192 1 NaN NaN NaN
0.01638 1 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 24 NaN NaN NaN
2e-06 24 NaN NaN NaN
4e-06 24 NaN NaN NaN
8e-06 19.67 NaN NaN NaN
1.6e-05 10.67 NaN NaN NaN
3.2e-05 9 NaN NaN NaN
6.4e-05 4.667 NaN NaN NaN
0.000128 3.333 NaN NaN NaN
0.000256 1 NaN NaN NaN
0.000512 0.3333 NaN NaN NaN
0.001024 0 NaN NaN NaN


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
0.001024 4 NaN NaN NaN
0.002048 4 NaN NaN NaN
0.004096 4 NaN NaN NaN
0.008192 3 NaN NaN NaN
0.01638 0 NaN NaN NaN


1e-06 42 NaN NaN NaN
2e-06 42 NaN NaN NaN
4e-06 42 NaN NaN NaN
8e-06 38 NaN NaN NaN
1.6e-05 33 NaN NaN NaN
3.2e-05 30 NaN NaN NaN
6.4e-05 26 NaN NaN NaN
0.000128 23 NaN NaN NaN
0.000256 22 NaN NaN NaN
0.000512 17 NaN NaN NaN
0.001024 13 NaN NaN NaN
0.002048 13 NaN NaN NaN
0.004096 13 NaN NaN NaN
0.008192 13 NaN NaN NaN
0.01638 11 NaN NaN NaN
0.03277 6 NaN NaN NaN
0.06554 3 NaN NaN NaN
0.1311 3 NaN NaN NaN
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
0.000512 13 NaN NaN NaN
0.001024 12 NaN NaN NaN
0.002048 12 NaN NaN NaN
0.004096 11 NaN NaN NaN
0.008192 11 NaN NaN NaN
0.01638 5 NaN NaN NaN
0.03277 1 NaN NaN NaN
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
0.01638 11.33 NaN NaN NaN
0.03277 2 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 1784 NaN NaN NaN
2e-06 1211 NaN NaN NaN
4e-06 511.7 NaN NaN NaN
8e-06 469.3 NaN NaN NaN
1.6e-05 456 NaN NaN NaN
3.2e-05 64.33 NaN NaN NaN
6.4e-05 39.33 NaN NaN NaN
0.000128 34.33 NaN NaN NaN
0.000256 30 NaN NaN NaN
0.000512 27.33 NaN NaN NaN
0.001024 22.67 NaN NaN NaN
0.002048 11.33 NaN NaN NaN
0.004096 10.33 NaN NaN NaN
0.008192 10 NaN NaN NaN
0.01638 4 NaN NaN NaN
0.03277 1.333 NaN NaN NaN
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
0.001024 227.7 NaN NaN NaN
0.002048 25.33 NaN NaN NaN
0.004096 23 NaN NaN NaN
0.008192 22.33 NaN NaN NaN
0.01638 21 NaN NaN NaN
0.03277 10.33 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 1665 NaN NaN NaN
2e-06 1010 NaN NaN NaN
4e-06 684.7 NaN NaN NaN
8e-06 428.3 NaN NaN NaN
1.6e-05 426.7 NaN NaN NaN
3.2e-05 146.7 NaN NaN NaN
6.4e-05 64.33 NaN NaN NaN
0.000128 56.33 NaN NaN NaN
0.000256 53 NaN NaN NaN
0.000512 33.67 NaN NaN NaN
0.001024 21 NaN NaN NaN
0.002048 13.67 NaN NaN NaN
0.004096 12.33 NaN NaN NaN
0.008192 12.33 NaN NaN NaN
0.01638 7.333 NaN NaN NaN
0.03277 2 NaN NaN NaN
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
0.008192 20 NaN NaN NaN
0.01638 4.667 NaN NaN NaN
0.03277 1.333 NaN NaN NaN
0.06554 0 NaN NaN NaN


1e-06 3 NaN NaN NaN
2e-06 3 NaN NaN NaN
4e-06 3 NaN NaN NaN
8e-06 2.333 NaN NaN NaN
1.6e-05 2 NaN NaN NaN
3.2e-05 2 NaN NaN NaN
6.4e-05 2 NaN NaN NaN
0.000128 2 NaN NaN NaN
0.000256 2 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 2 NaN NaN NaN
0.004096 2 NaN NaN NaN
0.008192 1 NaN NaN NaN
0.01638 1 NaN NaN NaN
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
0.01638 2 NaN NaN NaN
0.03277 0 NaN NaN NaN


1e-06 147 NaN NaN NaN
2e-06 119.7 NaN NaN NaN
4e-06 14.33 NaN NaN NaN
8e-06 4.667 NaN NaN NaN
1.6e-05 4.333 NaN NaN NaN
3.2e-05 3 NaN NaN NaN
6.4e-05 3 NaN NaN NaN
0.000128 3 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 3 NaN NaN NaN
0.001024 3 NaN NaN NaN
0.002048 2.333 NaN NaN NaN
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
0.002048 0.6667 NaN NaN NaN
0.004096 0 NaN NaN NaN


1e-06 147.3 NaN NaN NaN
2e-06 147 NaN NaN NaN
4e-06 38 NaN NaN NaN
8e-06 3 NaN NaN NaN
1.6e-05 3 NaN NaN NaN
3.2e-05 2.667 NaN NaN NaN
6.4e-05 2.667 NaN NaN NaN
0.000128 2.667 NaN NaN NaN
0.000256 2.667 NaN NaN NaN
0.000512 2 NaN NaN NaN
0.001024 1.333 NaN NaN NaN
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
3.2e-05 276 NaN NaN NaN
6.4e-05 197 NaN NaN NaN
0.000128 99 NaN NaN NaN
0.000256 3 NaN NaN NaN
0.000512 0 NaN NaN NaN


1e-06 124 NaN NaN NaN
2e-06 124 NaN NaN NaN
4e-06 124 NaN NaN NaN
8e-06 124 NaN NaN NaN
1.6e-05 124 NaN NaN NaN
3.2e-05 124 NaN NaN NaN
6.4e-05 123 NaN NaN NaN
0.000128 105 NaN NaN NaN
0.000256 49 NaN NaN NaN
0.000512 4 NaN NaN NaN
0.001024 0 NaN NaN NaN


1e-06 2046 NaN NaN NaN
2e-06 761 NaN NaN NaN
4e-06 195 NaN NaN NaN
8e-06 187 NaN NaN NaN
1.6e-05 138 NaN NaN NaN
3.2e-05 134 NaN NaN NaN
6.4e-05 134 NaN NaN NaN
0.000128 132 NaN NaN NaN
0.000256 128 NaN NaN NaN
0.000512 56 NaN NaN NaN
0.001024 2 NaN NaN NaN
0.002048 0 NaN NaN NaN


1e-06 1536 NaN NaN NaN
2e-06 1536 NaN NaN NaN
4e-06 1354 NaN NaN NaN
8e-06 705 NaN NaN NaN
1.6e-05 25 NaN NaN NaN
3.2e-05 6 NaN NaN NaN
6.4e-05 1 NaN NaN NaN
0.000128 0 NaN NaN NaN


1e-06 1946 NaN NaN NaN
2e-06 938 NaN NaN NaN
4e-06 151 NaN NaN NaN
8e-06 134 NaN NaN NaN
1.6e-05 134 NaN NaN NaN
3.2e-05 131 NaN NaN NaN
6.4e-05 130 NaN NaN NaN
0.000128 130 NaN NaN NaN
0.000256 123 NaN NaN NaN
0.000512 31 NaN NaN NaN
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
0.000512 50 NaN NaN NaN
0.001024 31 NaN NaN NaN
0.002048 20 NaN NaN NaN
0.004096 1 NaN NaN NaN
0.008192 0 NaN NaN NaN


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
