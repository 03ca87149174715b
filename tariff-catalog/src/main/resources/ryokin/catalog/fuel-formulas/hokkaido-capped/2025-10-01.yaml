# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: fuel-formula
id: hokkaido-capped
# The day of the oldest plan version that needs this formula.
effective: 2025-10-01
name: {ja: 北海道 燃料費調整（上限あり）, en: "Hokkaido fuel adjustment, capped"}

documents:
  copies:
    title: {ja: 第三者による算式の写し, en: Third parties' copies of the formula}
  hepco:
    title: {ja: 北海道電力のウェブサイト, en: Hokkaido Electric Power's website}
    url: https://www.hepco.co.jp/home/price/system/system01_method.html

weights:
  crude: 0.1874
  lng: 0.0899
  coal: 1.0036
  source: &formula {document: hepco, clause: {ja: 燃料費調整, en: fuel adjustment}, status: published}
base-price: {yen: 80800, source: *formula}
cap:
  yen: 121200
  source:
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: assumed
    note:
      ja: 北海道の上限価格は仮定です。
      en: The Hokkaido cap is assumed.
base-unit: {yen: 0.173, source: *formula}
roundings:
  average: {mode: half-up, to: 100}
  unit-price: {mode: half-up, to: 0.01}
  source: *formula
