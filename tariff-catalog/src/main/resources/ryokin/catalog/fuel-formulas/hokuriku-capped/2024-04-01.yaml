# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: fuel-formula
id: hokuriku-capped
# The day of the oldest plan version that needs this formula.
effective: 2024-04-01
name: {ja: 北陸 燃料費調整（上限あり）, en: "Hokuriku fuel adjustment, capped"}

documents:
  copies:
    title: {ja: 第三者による算式の写し, en: Third parties' copies of the formula}

weights:
  crude: 0.0415
  lng: 0.0745
  coal: 1.2499
  source: &formula
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: secondary
    note:
      ja: 北陸の燃料費調整の算式は二次資料によります。2026年11月の改定で変わったかは不明です。
      en: The Hokuriku fuel formula was read in copies. Whether it changed with the rates of November 2026 is not known.
base-price:
  yen: 79800
  source:
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: assumed
    note:
      ja: 北陸の基準燃料価格は仮定です。公表された1か月分の調整単価とは合います。
      en: The Hokuriku base price is assumed. It fits one published month.
cap:
  yen: 119700
  source: &assumed
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: assumed
    note:
      ja: 北陸の上限価格と基準単価は仮定です。
      en: The Hokuriku cap and base unit are assumed.
base-unit: {yen: 0.165, source: *assumed}
roundings:
  average: {mode: half-up, to: 100}
  unit-price: {mode: half-up, to: 0.01}
  source: *formula
