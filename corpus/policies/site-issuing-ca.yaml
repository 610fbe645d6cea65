version: 1
about: The signer is certified by the site's other authority.
package:
  signed-data:
    signers:
      - key: ../context/source-p256.pem
        signedAttrs: { key-province: 2.999.1, custodian: { account: 880091, office: North } }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs: { key-use: tek, key-duration: { hours: 24 }, custodian: { account: 880091 } }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - { sKeyAttrs: { key-use: kek }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/site.yaml
expect:
  verdict: accepted
  usable: 2
