version: 1
about: Annex B gives SigncryptedData a third identifier.
package:
  0.0.24.894.1.0: !raw >-
    3055800101a10d800b2b81051086480949040101a441303f800101a130a0168014642d2768db1dc504b234e15cad5a0e
    dec6401464a11680143569e55ac2095828f27ff76e4671e06697221ecea204060288378302a1a2
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: incomplete
