# yaml-language-server: $schema=../../catalog.schema.json
format: 1
kind: prices

documents:
  kyuden:
    title: {ja: 九州電力の発表資料, en: Kyushu Electric Power's press release}
    url: https://www.kyuden.co.jp/press_h240426-1.html
  notices:
    title: {ja: 報道および小売電気事業者各社のお知らせ, en: News reports and retailers' notices}

# The government's subsidy for 高圧, yen per kWh, by bill month. 特別高圧 has none. A month known to have had none is
# written as 0. The figures for 2024-09 to 2024-11, and from 2027-01, are not known, so those months cannot be billed.
prices:
  - {month: 2023-02, through: 2023-09, high-voltage-subsidy: 3.50, status: secondary, document: kyuden}
  - {month: 2023-10, through: 2024-05, high-voltage-subsidy: 1.80, status: secondary, document: kyuden}
  - {month: 2024-06, high-voltage-subsidy: 0.90, status: secondary, document: kyuden}
  - {month: 2024-07, through: 2024-08, high-voltage-subsidy: 0, status: secondary, document: notices}
  - {month: 2024-12, through: 2025-01, high-voltage-subsidy: 0, status: secondary, document: notices}
  - {month: 2025-02, through: 2025-03, high-voltage-subsidy: 1.30, status: secondary, document: notices}
  - {month: 2025-04, high-voltage-subsidy: 0.70, status: secondary, document: notices}
  - {month: 2025-05, through: 2025-07, high-voltage-subsidy: 0, status: secondary, document: notices}
  - {month: 2025-08, high-voltage-subsidy: 1.00, status: secondary, document: notices}
  - {month: 2025-09, high-voltage-subsidy: 1.20, status: secondary, document: notices}
  - {month: 2025-10, high-voltage-subsidy: 1.00, status: secondary, document: notices}
  - {month: 2025-11, through: 2026-01, high-voltage-subsidy: 0, status: secondary, document: notices}
  - {month: 2026-02, through: 2026-03, high-voltage-subsidy: 2.30, status: secondary, document: notices}
  - {month: 2026-04, high-voltage-subsidy: 0.80, status: secondary, document: notices}
  - {month: 2026-05, through: 2026-07, high-voltage-subsidy: 0, status: secondary, document: notices}
  - {month: 2026-08, high-voltage-subsidy: 1.80, status: secondary, document: notices}
  - {month: 2026-09, high-voltage-subsidy: 2.30, status: secondary, document: notices}
  - {month: 2026-10, high-voltage-subsidy: 1.80, status: secondary, document: notices}
  - {month: 2026-11, through: 2026-12, high-voltage-subsidy: 0, status: secondary, document: notices}
