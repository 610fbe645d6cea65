version: 1
about: Data is no answer to a request for keys.
package:
  signed-data:
    signers: [{ key: ../context/source.pem }]
    content:
      data: "00"
options: { profile: cms, rules: "builtin:policies/est.yaml", receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badContentInfo
  findings:
    - est.content at signed-data
