version: 1
about: Another account, and another office.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, custodian: { account: 880091, office: North }, key-use: kek }
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { custodian: { account: 880092, office: North } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
          - { sKeyAttrs: { custodian: { account: 880091, office: South } }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/site.yaml
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - site.custodian.consistent at signed-data/symmetric-key-package/key[0]/custodian
    - site.custodian.consistent at signed-data/symmetric-key-package/key[1]/custodian
