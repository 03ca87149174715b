format: 1
kind: holidays
id: national
effective: 2020-01-01
documents:
  cabinet-office:
    title: {ja: 内閣府「国民の祝日」について, en: "Cabinet Office of Japan, list of national holidays"}
    url: https://www8.cao.go.jp/chosei/shukujitsu/gaiyou.html
source: {document: cabinet-office, clause: syukujitsu.csv, status: published}
days:
  2020-01-01: '元日'
  2020-01-13: '成人の日'
  2020-02-11: '建国記念の日'
  2020-02-23: '天皇誕生日'
  2020-02-24: '休日'
  2020-03-20: '春分の日'
  2020-04-29: '昭和の日'
  2020-05-03: '憲法記念日'
  2020-05-04: 'みどりの日'
  2020-05-05: 'こどもの日'
  2020-05-06: '休日'
  2020-07-23: '海の日'
  2020-07-24: 'スポーツの日'
  2020-08-10: '山の日'
  2020-09-21: '敬老の日'
  2020-09-22: '秋分の日'
  2020-11-03: '文化の日'
  2020-11-23: '勤労感謝の日'
