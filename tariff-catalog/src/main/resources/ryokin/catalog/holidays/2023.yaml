format: 1
kind: holidays
id: national
effective: 2023-01-01
documents:
  cabinet-office:
    title: {ja: 内閣府「国民の祝日」について, en: "Cabinet Office of Japan, list of national holidays"}
    url: https://www8.cao.go.jp/chosei/shukujitsu/gaiyou.html
source: {document: cabinet-office, clause: syukujitsu.csv, status: published}
days:
  2023-01-01: '元日'
  2023-01-02: '休日'
  2023-01-09: '成人の日'
  2023-02-11: '建国記念の日'
  2023-02-23: '天皇誕生日'
  2023-03-21: '春分の日'
  2023-04-29: '昭和の日'
  2023-05-03: '憲法記念日'
  2023-05-04: 'みどりの日'
  2023-05-05: 'こどもの日'
  2023-07-17: '海の日'
  2023-08-11: '山の日'
  2023-09-18: '敬老の日'
  2023-09-23: '秋分の日'
  2023-10-09: 'スポーツの日'
  2023-11-03: '文化の日'
  2023-11-23: '勤労感謝の日'
