# yaml-language-server: $schema=../../catalog.schema.json
format: 1
kind: prices

documents:
  hepco:
    title: {ja: 北海道電力のウェブサイト, en: Hokkaido Electric Power's website}
    url: https://www.hepco.co.jp/home/price/system/system03_list.html
  notices:
    title: {ja: 小売電気事業者各社のお知らせ, en: Retailers' notices}
  none:
    title: {ja: 各社のお知らせで値引きの対象外の月, en: A month that retailers' notices give no subsidy for}

# The government's subsidy, yen per kWh, by bill month. A month known to have had none is written as 0;
# a month that is not here is unknown, and cannot be billed.
prices:
  - {month: 2023-02, through: 2023-09, subsidy: 7.00, status: published, document: hepco}
  - {month: 2023-10, through: 2024-05, subsidy: 3.50, status: published, document: hepco}
  - {month: 2024-06, subsidy: 1.80, status: published, document: hepco}
  - {month: 2024-07, through: 2024-08, subsidy: 0, status: published, document: none}
  - {month: 2024-09, through: 2024-10, subsidy: 4.00, status: published, document: notices}
  - {month: 2024-11, subsidy: 2.50, status: published, document: notices}
  - {month: 2024-12, through: 2025-01, subsidy: 0, status: published, document: none}
  - {month: 2025-02, through: 2025-03, subsidy: 2.50, status: published, document: notices}
  - {month: 2025-04, subsidy: 1.30, status: published, document: notices}
  - {month: 2025-05, through: 2025-07, subsidy: 0, status: published, document: none}
  - {month: 2025-08, subsidy: 2.00, status: published, document: notices}
  - {month: 2025-09, subsidy: 2.40, status: published, document: notices}
  - {month: 2025-10, subsidy: 2.00, status: published, document: notices}
  - {month: 2025-11, through: 2026-01, subsidy: 0, status: published, document: none}
  - {month: 2026-02, through: 2026-03, subsidy: 4.50, status: published, document: notices}
  - {month: 2026-04, subsidy: 1.50, status: published, document: notices}
  - {month: 2026-05, through: 2026-07, subsidy: 0, status: secondary, document: none}
  - {month: 2026-08, subsidy: 3.50, status: secondary, document: notices}
  - {month: 2026-09, subsidy: 4.50, status: secondary, document: notices}
  - {month: 2026-10, subsidy: 3.50, status: secondary, document: notices}
  - {month: 2026-11, through: 2026-12, subsidy: 0, status: secondary, document: none}
  - {month: 2027-01, subsidy: 1.00, status: secondary, document: notices}
  - {month: 2027-02, through: 2027-03, subsidy: 4.50, status: secondary, document: notices}
