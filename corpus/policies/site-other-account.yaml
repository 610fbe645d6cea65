version: 1
about: An account of another site.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, custodian: { account: 123456 }, key-use: kek }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/site.yaml
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - site.custodian.account at signed-data/signer[0]/custodian
