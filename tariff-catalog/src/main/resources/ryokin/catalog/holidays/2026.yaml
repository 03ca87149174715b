format: 1
kind: holidays
id: national
effective: 2026-01-01
documents:
  cabinet-office:
    title: {ja: 内閣府「国民の祝日」について, en: "Cabinet Office of Japan, list of national holidays"}
    url: https://www8.cao.go.jp/chosei/shukujitsu/gaiyou.html
source: {document: cabinet-office, clause: syukujitsu.csv, status: published}
days:
  2026-01-01: '元日'
  2026-01-12: '成人の日'
  2026-02-11: '建国記念の日'
  2026-02-23: '天皇誕生日'
  2026-03-20: '春分の日'
  2026-04-29: '昭和の日'
  2026-05-03: '憲法記念日'
  2026-05-04: 'みどりの日'
  2026-05-05: 'こどもの日'
  2026-05-06: '休日'
  2026-07-20: '海の日'
  2026-08-11: '山の日'
  2026-09-21: '敬老の日'
  2026-09-22: '休日'
  2026-09-23: '秋分の日'
  2026-10-12: 'スポーツの日'
  2026-11-03: '文化の日'
  2026-11-23: '勤労感謝の日'
