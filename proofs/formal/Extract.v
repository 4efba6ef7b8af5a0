(** The checker in OCaml. Both libraries are Coq's own: they map bool, pairs and lists to OCaml's, and Z to Zarith. *)

From Coq Require Import ExtrOcamlBasic ExtrOcamlZBigInt.
From DSIEP Require Import Checker.

Set Warnings "-extraction-opaque-accessed".
Extraction "extracted.ml" check.
