format: 1
kind: holidays
id: national
effective: 2021-01-01
documents:
  cabinet-office:
    title: {ja: 内閣府「国民の祝日」について, en: "Cabinet Office of Japan, list of national holidays"}
    url: https://www8.cao.go.jp/chosei/shukujitsu/gaiyou.html
source: {document: cabinet-office, clause: syukujitsu.csv, status: published}
days:
  2021-01-01: '元日'
  2021-01-11: '成人の日'
  2021-02-11: '建国記念の日'
  2021-02-23: '天皇誕生日'
  2021-03-20: '春分の日'
  2021-04-29: '昭和の日'
  2021-05-03: '憲法記念日'
  2021-05-04: 'みどりの日'
  2021-05-05: 'こどもの日'
  2021-07-22: '海の日'
  2021-07-23: 'スポーツの日'
  2021-08-08: '山の日'
  2021-08-09: '休日'
  2021-09-20: '敬老の日'
  2021-09-23: '秋分の日'
  2021-11-03: '文化の日'
  2021-11-23: '勤労感謝の日'
