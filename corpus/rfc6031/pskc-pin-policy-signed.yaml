version: 1
about: A misplaced PIN policy is not also searched for its key.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, pskc-pin-policy: { pinKeyId: 2, pinUsageMode: Local } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc6031.pskc.placement at signed-data/signer[0]/pskc-pin-policy
