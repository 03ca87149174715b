format: 1
kind: holidays
id: national
effective: 2016-01-01
documents:
  cabinet-office:
    title: {ja: 内閣府「国民の祝日」について, en: "Cabinet Office of Japan, list of national holidays"}
    url: https://www8.cao.go.jp/chosei/shukujitsu/gaiyou.html
source: {document: cabinet-office, clause: syukujitsu.csv, status: published}
days:
  2016-01-01: '元日'
  2016-01-11: '成人の日'
  2016-02-11: '建国記念の日'
  2016-03-20: '春分の日'
  2016-03-21: '休日'
  2016-04-29: '昭和の日'
  2016-05-03: '憲法記念日'
  2016-05-04: 'みどりの日'
  2016-05-05: 'こどもの日'
  2016-07-18: '海の日'
  2016-08-11: '山の日'
  2016-09-19: '敬老の日'
  2016-09-22: '秋分の日'
  2016-10-10: '体育の日'
  2016-11-03: '文化の日'
  2016-11-23: '勤労感謝の日'
  2016-12-23: '天皇誕生日'
