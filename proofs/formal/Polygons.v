(** Each point of the polygons is an eigenvalue, and the polygons are the union of their triangles at 0. *)

From DSIEP Require Export Eigenvalues.

Definition in_polygon (k : nat) (z : C) : Prop :=
  exists t, is_distribution k t /\ forall u, dot u z = sum k (fun j => t j * dot u (vertex k j)).

Lemma in_polygon_spec k a b : is_in_polygon k a b <-> in_polygon k (a, b).
Proof.
  assert (Parts : forall t u, sum k (fun j => t j * dot u (vertex k j)) =
    fst u * sum k (fun j => t j * cos (2 * PI * INR j / INR k)) + snd u * sum k (fun j => t j * sin (2 * PI * INR j / INR k))).
  { intros. rewrite <- !sum_scale, <- sum_plus. apply sum_eq. intros. unfold vertex, turn, Rdiv.
    rewrite <- !Rmult_assoc. plane. }
  split; intros (t & D & E); exists t; split; auto.
  - intros u. rewrite Parts. destruct E as [<- <-]. plane.
  - pose proof (E (1, 0)) as X. pose proof (E (0, 1)) as Y. rewrite Parts in X, Y. parts. lra.
Qed.

Lemma polygon_points_are_eigenvalues n k z : (k <= n)%nat -> in_polygon k z -> is_eigenvalue n z.
Proof.
  intros Hk (t & [Pos Total] & E). assert (K : (0 < k)%nat) by (destruct k; [simpl in Total; lra | lia]).
  exists (polygon k). split.
  - unfold energy. rewrite (sum_head n k _ (fun _ => 1)), sum_const; auto; [apply lt_0_INR in K; lra | |];
      intros; unfold polygon; compare_all; try lia; [apply square_vertex | plane].
  - assert (Partial : forall m, (m <= k)%nat -> exists y, scales n (polygon k) (sum m t) y /\
      forall u, dot u y = sum m (fun j => t j * dot u (vertex k j))).
    { induction m; intros Hm.
      - exists (0 * 1)%C. split; [| intros; simpl; plane].
        apply (scales_eq _ _ _ _ _ _ (scales_times _ _ 0 _ _ (Rle_refl 0) (admits_1 n _))); simpl; ring.
      - destruct IHm as (y & Hy & Ey); [lia |]. exists (y + t m * vertex k m)%C. split.
        + simpl. rewrite <- (Rmult_1_r (t m)) at 1. apply scales_plus, scales_times; auto.
          apply (admits_permuted _ _ (rotation k m)); [apply rotation_permutation; lia |]. intros. now apply polygon_rotated.
        + intros u. simpl. rewrite <- Ey. plane. }
    destruct (Partial k) as (y & Hy & Ey); auto. apply (scales_eq _ _ _ _ _ _ Hy); auto.
    apply dot_ext. intros. now rewrite E.
Qed.

Lemma triangle_in_polygon k p q (x y : R) : (2 <= k)%nat -> 0 <= x -> 0 <= y -> x + y <= 1 ->
  in_polygon k (x * vertex k p + y * vertex k q).
Proof.
  intros Hk Hx Hy Hxy. pose proof (lt_0_INR k ltac:(lia)).
  pose proof (Nat.mod_upper_bound p k ltac:(lia)). pose proof (Nat.mod_upper_bound q k ltac:(lia)).
  set (at_ := fun m => permutation_matrix (fun m => m mod k) m).
  set (t := fun j => (1 - x - y) / INR k + x * at_ p j + y * at_ q j).
  assert (Mean : forall f, sum k (fun j => t j * f j) = (1 - x - y) / INR k * sum k f + x * f (p mod k) + y * f (q mod k)).
  { intros f. rewrite <- (permutation_row k (fun m => m mod k) p f), <- (permutation_row k (fun m => m mod k) q f) by auto.
    rewrite <- !sum_scale, <- !sum_plus. apply sum_eq. intros. unfold t, at_. ring. }
  exists t. repeat split.
  - intros j _. unfold t, at_, permutation_matrix. pose proof (quotient_nonneg (1 - x - y) (INR k)).
    pose proof (indicator_range (j =? p mod k)). pose proof (indicator_range (j =? q mod k)). nra.
  - rewrite (sum_eq k t (fun j => t j * 1)), Mean, sum_const by (intros; ring). field. lra.
  - intros u. rewrite Mean, vertices_sum, !vertex_mod by lia. plane.
Qed.

(** z lies in none of the triangles that two vertices of a polygon span with 0. *)
Definition is_outside (n : nat) (z : C) : Prop :=
  forall k p q (x y : R), (2 <= k <= n)%nat -> 0 <= x -> 0 <= y -> x + y <= 1 -> z <> (x * vertex k p + y * vertex k q)%C.

Lemma outside_conjugate n z : is_outside n z -> is_outside n (Cconj z).
Proof.
  intros H k p q x y Hk Hx Hy Hxy E. apply (H k ((k - 1) * p)%nat ((k - 1) * q)%nat x y); auto.
  assert (Mirror : forall m, vertex k ((k - 1) * m) = Cconj (vertex k m)).
  { intros m. unfold vertex. rewrite <- turn_opp. apply (turn_periodic _ _ (Z.of_nat m)).
    rewrite <- INR_IZR_INZ, mult_INR, minus_INR by lia. simpl. field. apply not_0_INR. lia. }
  rewrite !Mirror. replace z with (Cconj (Cconj z)) by plane. rewrite E. plane.
Qed.

Lemma outside_is_beyond n k e z : (3 <= k <= n)%nat -> is_outside n z ->
  0 <= cross (vertex k e) z -> 0 <= cross z (vertex k (S e)) -> is_beyond k e z.
Proof.
  intros Hk Outside L R. pose proof (cross_vertices k ltac:(lia) e ltac:(lia)) as Pos.
  pose proof (between_rays _ _ z Pos) as E. pose proof (quotient_nonneg _ _ L Pos). pose proof (quotient_nonneg _ _ R Pos).
  do 2 eexists. repeat split; [| | | exact E]; auto. apply Rnot_le_lt. intros ?. revert E. apply Outside; auto. lia.
Qed.

Lemma outside_is_not_real n z : (2 <= n)%nat -> is_outside n z -> square z <= 1 -> snd z <> 0.
Proof.
  intros Hn Outside Disc E. assert (-1 <= fst z <= 1) by (parts; nra).
  apply (Outside 2%nat 0%nat 1%nat ((1 + fst z) / 2) ((1 - fst z) / 2)); try lra; try lia.
  rewrite vertex_0. unfold vertex. replace (INR 1 / INR 2) with (/ 2) by (simpl; lra). rewrite turn_half.
  apply injective_projections; parts; lra.
Qed.

(** It is enough to rule out the upper half plane. *)
Theorem suffice_by_upper_half n : (2 <= n)%nat ->
  (forall z, is_eigenvalue n z -> is_outside n z -> 0 < snd z -> False) -> polygons_suffice n.
Proof.
  intros Hn H a b. rewrite is_eigenvalue_spec. setoid_rewrite in_polygon_spec. generalize (a, b). intros z. split.
  - intros Hz. apply NNPP. intros N.
    assert (Outside : is_outside n z).
    { intros k p q x y Hk Hx Hy Hxy ->. apply N. exists k. split; [lia | apply triangle_in_polygon; auto; lia]. }
    pose proof Hz as (v & Pos & Hv). pose proof (outside_is_not_real n z Hn Outside (in_unit_disc n v z Pos Hv)).
    destruct (Rlt_dec 0 (snd z)); [now apply (H z) |].
    apply (H (Cconj z)); [| now apply outside_conjugate | simpl; lra].
    exists (fun i => Cconj (v i)). split; [| now apply admits_conjugate].
    unfold energy. now rewrite (sum_eq n _ (fun i => square (v i))) by (intros; plane).
  - intros (k & Hk & Hz). now apply (polygon_points_are_eigenvalues n k).
Qed.
