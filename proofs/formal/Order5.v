(** Mashreghi and Rivard's matrix has an eigenvalue near -0.2793 + 0.7635i, which lies in no polygon up to order 5. *)

From DSIEP Require Export Polygons Directions.

Definition matrix (i j : nat) : R := nth j (nth i
  [[0; 0;     0;     1; 0    ];
   [0; 0;     1 / 2; 0; 1 / 2];
   [0; 1 / 2; 1 / 2; 0; 0    ];
   [0; 1 / 2; 0;     0; 1 / 2];
   [1; 0;     0;     0; 0    ]] []) 0.

Definition quartic (z : C) : C := (4 * power z 4 + 2 * power z 3 + power z 2 - z - 1)%C.

Lemma roots_are_eigenvalues z : quartic z = 0 -> is_eigenvalue 5 z.
Proof.
  intros Root. exists (fun i => nth i [z; 2 * power z 3 - 1; 4 * power z 4 - 2 * z - 1; power z 2; RtoC 1]%C (RtoC 0)). split.
  - eapply Rlt_le_trans; [| apply (term_le_sum 5 _ 4); auto using square_nonneg]. simpl. parts. lra.
  - exists matrix. split.
    + repeat split; intros i; [intros j | |]; do 5 (try destruct i as [| i]); try lia;
        try (do 5 (try destruct j as [| j]); try lia); intros; unfold matrix; simpl; lra.
    + intros i u Hi. destruct z as [a b].
      assert (Zero : dot u (((a, b) - 1) * quartic (a, b)) = 0) by (rewrite Root; plane). clear Root.
      do 5 (try destruct i as [| i]); try lia;
        cbv [matrix quartic sum nth power dot Cminus Cplus Cmult Copp RtoC fst snd] in *; lra.
Qed.

(** The quartic has the factor z^2 - p z + m, for a p that the intermediate value theorem gives. *)
Lemma a_root : exists a b, quartic (a, b) = 0 /\ -0.2793 <= a <= -0.27925 /\ 0.763 <= b <= 0.764.
Proof.
  set (top := fun p => 4 * p * p * p + 2 * p * p + p - 1).
  destruct (IVT_cor (fun p => 4 * top p * top p - (4 * p * p + 2 * p + 1) * top p * (8 * p + 2) - (8 * p + 2) * (8 * p + 2))
    (-0.5586) (-0.5585)) as (p & Range & Zero); try (unfold top; lra); [unfold top; reg |].
  set (m := top p / (8 * p + 2)). assert (M : m * (8 * p + 2) = top p) by (unfold m; field; lra).
  assert (Rest : 4 * m * m - (4 * p * p + 2 * p + 1) * m - 1 = 0).
  { apply Rmult_eq_reg_r with ((8 * p + 2) * (8 * p + 2)); [| nra]. rewrite <- M in Zero. lra. }
  unfold top in M. clearbody m. clear Zero.
  assert (0.31192 <= p * p <= 0.31204) by nra. assert (-0.17431 <= p * p * p <= -0.1742) by nra.
  assert (0.6603 <= m <= 0.6616) by nra.
  pose proof (sqrt_sqrt (m - p * p / 4) ltac:(lra)) as Square. pose proof (sqrt_pos (m - p * p / 4)).
  set (b := sqrt _) in *. exists (p / 2), b. split; [| split; [lra | split; nra]].
  replace m with (b * b + p * p / 4) in M, Rest by lra. apply (f_equal (Rmult b)) in M as Mb. apply (f_equal (Rmult p)) in M.
  unfold quartic. apply injective_projections; cbn [power]; parts; lra.
Qed.

(** No vertex of the polygon reaches further than the bound, as seen from x + iy. *)
Definition stays_below (k : nat) (x y bound : Z) : bool :=
  forallb (fun j => let b := mul (exact (x * one) (- y * one)) (vertex_ball k j) in (re b + radius b <=? bound * one)%Z) (seq 0 k).

Lemma stays_below_spec k x y bound z : in_polygon k z -> stays_below k x y bound = true -> dot (IZR x, IZR y) z <= IZR bound.
Proof.
  intros (t & [Pos Total] & ->) All. unfold stays_below in All. rewrite forallb_forall in All.
  rewrite <- (Rmult_1_l (IZR bound)), <- Total, <- sum_scale_r. apply sum_le. intros j Hj. apply Rmult_le_compat_l; auto.
  apply below_in_seq, All, Z.leb_le, IZR_le in Hj.
  assert (H : has (exact (x * one) (- y * one)) (IZR x, - IZR y)) by (apply has_exact; to_reals; cbn [fst snd]; ring).
  apply (fun H => has_mul _ _ _ _ H (has_vertex k j)), parts_by_Cmod in H. to_reals. unfold centre in H.
  apply Rmult_le_reg_l with U; [apply U_pos | parts; lra].
Qed.

Theorem polygons_fail_at_5 : ~ polygons_suffice 5.
Proof.
  intros Suffice. destruct a_root as (a & b & Root%roots_are_eigenvalues%is_eigenvalue_spec%Suffice & A & B).
  destruct Root as (k & Hk & Inside%in_polygon_spec).
  assert (Cases : (k <= 3 \/ k = 4 \/ k = 5)%nat) by lia. destruct Cases as [? | [-> | ->]].
  - assert (dot (500, 866) (a, b) <= 505); [| parts; lra]. apply (stays_below_spec k); [assumption |].
    do 4 (try destruct k as [| k]); try lia; now vm_compute.
  - assert (dot (-1000, 1000) (a, b) <= 1001); [| parts; lra]. apply (stays_below_spec 4); [assumption | now vm_compute].
  - assert (dot (-309, 951) (a, b) <= 810); [| parts; lra]. apply (stays_below_spec 5); [assumption | now vm_compute].
Qed.
