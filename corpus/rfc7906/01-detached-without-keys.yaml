version: 1
about: Where there are no keys, that is what is reported.
package:
  digested-data:
    encapContentInfo: { eContent: !omit "" }
    content:
      data: !file ../context/password.txt
options:
  receiver: ../context/receiver.yaml
  content: ../context/password.txt
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - rfc7906.key-package.present at digested-data
