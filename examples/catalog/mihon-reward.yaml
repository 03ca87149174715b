# A fictitious plan: a discount by kWh, one on the first bills, points by amount, and a fee for leaving.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-reward
effective: 2024-04-01
name: {ja: 見本特典プラン（架空）, en: Sample Reward Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tokyo
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本特典プラン要綱（架空）, en: Sample Reward Plan terms (fictitious)}

current-through: {day: 2027-03-31, source: *terms}
general-terms: {id: low-voltage, source: *terms}
revision: {source: *terms}
usage: {rounding: half-up, source: *terms}

capacities:
  - {sizes: [30A, 40A, 50A, 60A], source: *terms}
capacity-change: {splits: everything, source: *terms}
options:
  - {id: moving-house, name: {ja: 転居による解約, en: Leaving to move house}, source: *terms}

registers:
  - {id: all, name: {ja: 使用電力量, en: All hours}, source: *terms}

charges:
  - {type: basic, name: {ja: 基本料金, en: Basic charge}, steps: [{per: 10A, rate: 300.00}], source: *terms}
  - {type: energy, name: {ja: 電力量料金, en: Energy}, register: all, rate: 32.00, source: *terms}
  - &volume
    type: percent-discount
    name: {ja: 使用量割引, en: Volume discount}
    when: {kwh: {above: 200, up-to: 400}}
    percent: 2
    of: [energy]
    rounding: floor
    source: *terms
  - {<<: *volume, when: {kwh: {above: 400}}, percent: 5}
  - {type: fixed-discount, name: {ja: 新規割引, en: Welcome discount}, when: {first-bills: 3}, yen: 500, per: bill, source: *terms}
  - &points
    type: points
    name: {ja: 見本ポイント, en: Sample points}
    when: {amount: {of: [basic, energy], below: 8000}}
    percent: 1
    of: [basic, energy]
    rounding: floor
    source: *terms
  - {<<: *points, when: {amount: {of: [basic, energy], from: 8000}}, percent: 3}
  - type: leaving-fee
    name: {ja: 解約違約金, en: Leaving fee}
    yen: 3000
    within-months: 12
    tax-exempt: true
    waived-by: moving-house
    source: *terms

adjustments:
  fuel: {formula: tokyo-capped, source: *terms}
  subsidy: {source: *terms}
levy: {source: *terms}

# The totals are model-labelled. Each comment gives the charges, then the levy.
examples:
  # 1,200 + 200 × 32; 200 × 4. Points: 1% of 7,600
  - name: {ja: "200 kWh では割引なし", en: "No discount at 200 kWh"}
    period: {from: 2025-04-10, to: 2025-05-10}
    terms: [{plan: mihon-reward, capacity: 40A}]
    kwh: 200
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 8400, points: 76}
  # 1,200 + 401 × 32 − 641; 401 × 4. Points: 3% of 14,032
  - name: {ja: "401 kWh で 5%", en: "5% at 401 kWh"}
    period: {from: 2025-04-10, to: 2025-05-10}
    terms: [{plan: mihon-reward, capacity: 40A}]
    kwh: 401
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 14995, points: 420}
  # 1,200 + 400 × 32 − 256 − 500; 400 × 4
  - name: {ja: "3回目の請求", en: "The third bill"}
    period: {from: 2025-04-10, to: 2025-05-10}
    supply: {start: 2025-02-10}
    terms: [{plan: mihon-reward, capacity: 40A}]
    kwh: 400
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 14844}
  # 1,200 + 400 × 32 − 256; 400 × 4. February's bill, of one day, was the first
  - name: {ja: "4回目の請求", en: "The fourth bill"}
    period: {from: 2025-04-10, to: 2025-05-10}
    supply: {start: 2025-02-09}
    terms: [{plan: mihon-reward, capacity: 40A}]
    kwh: 400
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 15344}
  # 1,200 × 15 ÷ 30 + 100 × 32 + 3,000; 100 × 4. The fee holds no tax
  - name: {ja: "12か月に1日足りない解約", en: "Leaving a day short of 12 months"}
    period: {from: 2025-04-10, to: 2025-05-10}
    supply: {start: 2024-04-26, end: 2025-04-25}
    terms: [{plan: mihon-reward, capacity: 40A}]
    kwh: 100
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 7200, points: 38, tax: 381}
  # 1,200 × 15 ÷ 30 + 100 × 32; 100 × 4
  - name: {ja: "ちょうど12か月での解約", en: "Leaving after just 12 months"}
    period: {from: 2025-04-10, to: 2025-05-10}
    supply: {start: 2024-04-25, end: 2025-04-25}
    terms: [{plan: mihon-reward, capacity: 40A}]
    kwh: 100
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 4200, tax: 381}
  # 1,200 × 15 ÷ 30 + 100 × 32; 100 × 4
  - name: {ja: "転居による解約", en: "Leaving to move house"}
    period: {from: 2025-04-10, to: 2025-05-10}
    supply: {start: 2024-10-01, end: 2025-04-25}
    terms: [{plan: mihon-reward, capacity: 40A, options: [moving-house]}]
    kwh: 100
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 4200}
