# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: fuel-formula
id: tohoku
# The day of the oldest plan version that needs this formula.
effective: 2023-06-01
name: {ja: 東北 燃料費調整（上限なし）, en: "Tohoku fuel adjustment, no cap"}

documents:
  notices:
    title: {ja: 電力各社のお知らせ, en: Utilities' notices}

weights:
  crude: 0.0259
  lng: 0.2563
  coal: 0.8915
  source:
    document: notices
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: secondary
    note:
      ja: 東北の燃料費調整の算式は二次資料によります（公表単価とは一致）。
      en: The Tohoku fuel formula was read in other utilities' notices. It agrees with published unit prices.
base-price:
  yen: 83500
  source:
    document: notices
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: secondary
    note:
      ja: 東北の燃料費調整の算式は二次資料によります（公表単価とは一致）。
      en: The Tohoku fuel formula was read in other utilities' notices. It agrees with published unit prices.
base-unit:
  yen: 0.197
  source:
    document: notices
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: secondary
    note:
      ja: 東北の燃料費調整の算式は二次資料によります（公表単価とは一致）。
      en: The Tohoku fuel formula was read in other utilities' notices. It agrees with published unit prices.
roundings:
  average: {mode: half-up, to: 100}
  unit-price: {mode: half-up, to: 0.01}
  source:
    document: notices
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: secondary
    note:
      ja: 東北の燃料費調整の算式は二次資料によります（公表単価とは一致）。
      en: The Tohoku fuel formula was read in other utilities' notices. It agrees with published unit prices.
