# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: fuel-formula
id: tohoku-capped
# The day of the oldest plan version that needs this formula.
effective: 2024-04-01
name: {ja: 東北 燃料費調整（上限あり）, en: "Tohoku fuel adjustment, capped"}

documents:
  copies:
    title: {ja: 第三者による算式の写し, en: Third parties' copies of the formula}

weights:
  crude: 0.0259
  lng: 0.2563
  coal: 0.8915
  source: &formula
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: secondary
    note:
      ja: 東北の燃料費調整の算式は二次資料によります。2026年11月の改定で変わったかは不明です。
      en: The Tohoku fuel formula was read in copies. Whether it changed with the rates of November 2026 is not known.
base-price: {yen: 83500, source: *formula}
cap:
  yen: 125300
  source:
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: assumed
    note:
      ja: 東北の上限価格は仮定です。
      en: The Tohoku cap is assumed.
base-unit: {yen: 0.197, source: *formula}
roundings:
  average: {mode: half-up, to: 100}
  unit-price: {mode: half-up, to: 0.01}
  source: *formula
