# yaml-language-server: $schema=../../catalog.schema.json
format: 1
kind: prices

documents:
  derived:
    title: {ja: 公表された調整単価からの逆算, en: Worked back from published unit prices}
  kyuden-2024-12:
    title: {ja: 九州電力のお知らせ（2024年12月分）, en: Kyushu Electric Power's notice for 2024-12}
    url: https://www.kyuden.co.jp/agreement_adj_2024-12kouatsu
  kyuden-2025-05:
    title: {ja: 九州電力のお知らせ（2025年5月分）, en: Kyushu Electric Power's notice for 2025-05}
    url: https://www.kyuden.co.jp/business/menu/adjustment-kouatsu202505.html
  kyuden-2026-02:
    title: {ja: 九州電力のお知らせ（2026年2月分）, en: Kyushu Electric Power's notice for 2026-02}
    url: https://www.kyuden.co.jp/business/menu/adjustment-kouatsu202602.html
  kyuden-2026-03:
    title: {ja: 九州電力のお知らせの写し（2026年3月分）, en: A mirror of Kyushu Electric Power's notice for 2026-03}

# 貿易統計価格: crude oil in yen per kl, LNG and coal in yen per tonne. Bill month M takes the average of months
# M-5 to M-3. The estimated figures are good to about 0.02 yen a kWh.
prices:
  - {month: 2023-07, crude: 71300, lng: 106800, coal: 43700, status: estimated, document: derived}
  - {month: 2023-08, crude: 71700, lng: 96300, coal: 39300, status: estimated, document: derived}
  - {month: 2023-09, crude: 71400, lng: 90000, coal: 34700, status: estimated, document: derived}
  - {month: 2023-10, crude: 72600, lng: 88500, coal: 31300, status: estimated, document: derived}
  - {month: 2023-11, crude: 72600, lng: 88100, coal: 29400, status: estimated, document: derived}
  - {month: 2023-12, crude: 75100, lng: 88300, coal: 27700, status: estimated, document: derived}
  - {month: 2024-01, crude: 79800, lng: 89200, coal: 27300, status: estimated, document: derived}
  - {month: 2024-02, crude: 85200, lng: 90700, coal: 27100, status: estimated, document: derived}
  - {month: 2024-03, crude: 86300, lng: 95700, coal: 26600, status: estimated, document: derived}
  - {month: 2024-04, crude: 83400, lng: 98900, coal: 25300, status: estimated, document: derived}
  - {month: 2024-05, crude: 79900, lng: 100700, coal: 24800, status: estimated, document: derived}
  - {month: 2024-06, crude: 77900, lng: 99100, coal: 24400, status: estimated, document: derived}
  - {month: 2024-07, crude: 79200, lng: 94800, coal: 24500, status: estimated, document: derived}
  - {month: 2024-08, crude: 81900, lng: 92200, coal: 24200, status: estimated, document: derived}
  - {month: 2024-09, crude: 84900, lng: 91200, coal: 24200, status: estimated, document: derived}
  - {month: 2024-10, crude: 87300, lng: 93800, coal: 24200, status: estimated, document: derived}
  - {month: 2024-11, crude: 85800, lng: 94600, coal: 24000, status: estimated, document: derived}
  - {month: 2024-12, crude: 82043, lng: 93635, coal: 23209, status: published, document: kyuden-2024-12}
  - {month: 2025-01, crude: 77300, lng: 92100, coal: 22600, status: estimated, document: derived}
  - {month: 2025-02, crude: 74500, lng: 92300, coal: 22700, status: estimated, document: derived}
  - {month: 2025-03, crude: 73900, lng: 93800, coal: 23200, status: estimated, document: derived}
  - {month: 2025-04, crude: 74700, lng: 97000, coal: 23400, status: estimated, document: derived}
  - {month: 2025-05, crude: 75519, lng: 96530, coal: 22788, status: published, document: kyuden-2025-05}
  - {month: 2025-06, crude: 76300, lng: 95600, coal: 21700, status: estimated, document: derived}
  - {month: 2025-07, crude: 75400, lng: 91500, coal: 19900, status: estimated, document: derived}
  - {month: 2025-08, crude: 72200, lng: 88800, coal: 18400, status: estimated, document: derived}
  - {month: 2025-09, crude: 68700, lng: 86900, coal: 17500, status: estimated, document: derived}
  - {month: 2025-10, crude: 65700, lng: 85600, coal: 17000, status: estimated, document: derived}
  - {month: 2025-11, crude: 65400, lng: 85000, coal: 17300, status: estimated, document: derived}
  - {month: 2025-12, crude: 66800, lng: 84000, coal: 17500, status: estimated, document: derived}
  - {month: 2026-01, crude: 68200, lng: 82900, coal: 18000, status: estimated, document: derived}
  - {month: 2026-02, crude: 68811, lng: 82647, coal: 18082, status: published, document: kyuden-2026-02}
  - {month: 2026-03, crude: 68874, lng: 83931, coal: 18419, status: published, document: kyuden-2026-03}
  - {month: 2026-04, crude: 67400, lng: 85900, coal: 18700, status: estimated, document: derived}
  - {month: 2026-05, crude: 66300, lng: 86300, coal: 19000, status: estimated, document: derived}
  - {month: 2026-06, crude: 66000, lng: 87000, coal: 19200, status: estimated, document: derived}
  - {month: 2026-07, crude: 72000, lng: 87500, coal: 19600, status: estimated, document: derived}
  - {month: 2026-08, crude: 86200, lng: 91500, coal: 20800, status: estimated, document: derived}
  - {month: 2026-09, crude: 112800, lng: 93100, coal: 22200, status: estimated, document: derived}
