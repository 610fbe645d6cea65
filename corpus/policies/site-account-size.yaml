version: 1
about: An account has six characters, not five or seven.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { key-use: kek, custodian: { account: 88009 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { key-use: kek, custodian: { account: 8800911 } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/site.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - encoding.constraint at signed-data/symmetric-key-package/key[0]/custodian/account
    - encoding.constraint at signed-data/symmetric-key-package/key[1]/custodian/account
