format: 1
kind: holidays
id: national
effective: 2018-01-01
documents:
  cabinet-office:
    title: {ja: 内閣府「国民の祝日」について, en: "Cabinet Office of Japan, list of national holidays"}
    url: https://www8.cao.go.jp/chosei/shukujitsu/gaiyou.html
source: {document: cabinet-office, clause: syukujitsu.csv, status: published}
days:
  2018-01-01: '元日'
  2018-01-08: '成人の日'
  2018-02-11: '建国記念の日'
  2018-02-12: '休日'
  2018-03-21: '春分の日'
  2018-04-29: '昭和の日'
  2018-04-30: '休日'
  2018-05-03: '憲法記念日'
  2018-05-04: 'みどりの日'
  2018-05-05: 'こどもの日'
  2018-07-16: '海の日'
  2018-08-11: '山の日'
  2018-09-17: '敬老の日'
  2018-09-23: '秋分の日'
  2018-09-24: '休日'
  2018-10-08: '体育の日'
  2018-11-03: '文化の日'
  2018-11-23: '勤労感謝の日'
  2018-12-23: '天皇誕生日'
  2018-12-24: '休日'
