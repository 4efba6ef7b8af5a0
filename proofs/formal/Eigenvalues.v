(** Lemma 1: the numbers for which one vector v is an eigenvector of some doubly stochastic matrix. *)

From DSIEP Require Export Birkhoff Plane.

Section Vector.
Variables (n : nat) (v : nat -> C).

(** A v = z v, for a nonnegative A whose rows and columns sum to t. *)
Definition scales (t : R) (z : C) : Prop :=
  exists A, has_sums n t A /\ forall i u, (i < n)%nat -> sum n (fun j => A i j * dot u (v j)) = dot u (z * v i).

Definition admits : C -> Prop := scales 1.
Definition energy : R := sum n (fun i => square (v i)).
Definition is_centred : Prop := forall u, sum n (fun i => dot u (v i)) = 0.

Lemma scales_eq t z t' z' : scales t z -> t = t' -> z = z' -> scales t' z'.
Proof. now intros H <- <-. Qed.

Lemma admits_permuted P z : is_permutation n P -> (forall i, (i < n)%nat -> v (P i) = (z * v i)%C) -> admits z.
Proof.
  intros HP E. exists (permutation_matrix P). split; [now apply permutation_sums |]. intros i u Hi.
  rewrite (permutation_row n P i (fun j => dot u (v j))), E; auto. now apply HP.
Qed.

Lemma admits_1 : admits 1.
Proof. apply (admits_permuted _ _ (identity_permutation n)). intros. ring. Qed.

Lemma scales_times c t z : 0 <= c -> scales t z -> scales (c * t) (c * z).
Proof.
  intros Hc (A & (Pos & Rows & Columns) & E). exists (fun i j => c * A i j). repeat split; intros.
  - apply Rmult_le_pos; auto.
  - now rewrite sum_scale, Rows.
  - now rewrite sum_scale, Columns.
  - rewrite (sum_eq n _ (fun j => c * (A i j * dot u (v j)))), sum_scale, E by (auto; intros; ring). plane.
Qed.

Lemma scales_plus s y t z : scales s y -> scales t z -> scales (s + t) (y + z).
Proof.
  intros (A & (Pos & Rows & Columns) & E) (B & (Pos' & Rows' & Columns') & E').
  exists (fun i j => A i j + B i j). repeat split; intros.
  - apply Rplus_le_le_0_compat; auto.
  - now rewrite sum_plus, Rows, Rows'.
  - now rewrite sum_plus, Columns, Columns'.
  - rewrite (sum_eq n _ (fun j => A i j * dot u (v j) + B i j * dot u (v j))), sum_plus, E, E' by (auto; intros; ring).
    plane.
Qed.

Lemma admits_mixture (t : R) y z : 0 <= t <= 1 -> admits y -> admits z -> admits (y + t * (z - y)).
Proof.
  intros Ht Hy Hz. apply (scales_times (1 - t)) in Hy; [| lra]. apply (scales_times t) in Hz; [| lra].
  apply (scales_eq _ _ _ _ (scales_plus _ _ _ _ Hy Hz)); plane.
Qed.

Lemma admits_product y z : admits y -> admits z -> admits (y * z).
Proof.
  intros (A & (Pos & Rows & Columns) & E) (B & (Pos' & Rows' & Columns') & E').
  exists (fun i j => sum n (fun l => A i l * B l j)). repeat split; intros.
  - apply sum_nonneg. intros. apply Rmult_le_pos; auto.
  - rewrite sum_exchange, <- (Rows i) by auto. apply sum_eq. intros. rewrite sum_scale, Rows' by auto. ring.
  - rewrite sum_exchange, <- (Columns' j) by auto. apply sum_eq. intros. rewrite sum_scale_r, Columns by auto. ring.
  - replace (dot u (y * z * v i)) with (dot (Cconj z * u) (y * v i)) by plane. rewrite <- E by auto.
    rewrite (sum_eq n _ (fun j => sum n (fun l => A i l * B l j * dot u (v j)))) by (intros; now rewrite sum_scale_r).
    rewrite sum_exchange. apply sum_eq. intros l Hl. rewrite <- dot_adjoint, <- E', <- sum_scale by auto.
    apply sum_eq. intros. ring.
Qed.

Lemma admits_power z p : admits z -> admits (power z p).
Proof. intros. induction p; [apply admits_1 | now apply admits_product]. Qed.

Lemma admits_0 : (0 < n)%nat -> is_centred -> admits 0.
Proof.
  intros Hn%lt_0_INR Centred. exists (fun _ _ => / INR n). repeat split; intros.
  - now apply Rlt_le, Rinv_0_lt_compat.
  - rewrite sum_const. field. lra.
  - rewrite sum_const. field. lra.
  - rewrite sum_scale, Centred. plane.
Qed.

Lemma centred_unless_1 z : admits z -> z <> 1 -> is_centred.
Proof.
  intros (A & (_ & _ & Columns) & E) Hz u.
  assert (Same : forall c, sum n (fun i => dot (Cconj (z - 1) * c) (v i)) = 0).
  { intros c. rewrite (sum_eq n _ (fun i => sum n (fun j => A i j * dot c (v j)) - dot c (v i))).
    - rewrite sum_minus, sum_exchange. apply Rminus_diag_eq, sum_eq. intros. rewrite sum_scale_r, Columns by auto. ring.
    - intros. rewrite E by auto. plane. }
  assert (Cconj (z - 1) <> 0) by (contradict Hz; injection Hz; intros; apply injective_projections; simpl; lra).
  rewrite <- (Same (u / Cconj (z - 1))%C). apply sum_eq. intros. f_equal. now field.
Qed.

Lemma some_assignment z (w : nat -> C) : admits z ->
  exists P, is_permutation n P /\ sum n (fun i => dot (w i) (z * v i)) <= sum n (fun i => dot (w i) (v (P i))).
Proof.
  intros (A & Sums & E). destruct (birkhoff n A (fun i j => dot (w i) (v j)) Sums) as (P & HP & L).
  exists P. split; auto. now rewrite <- (sum_eq n _ _ (fun i => E i (w i))).
Qed.

(** The bound by prices for the rows and the columns. *)
Lemma bound_by_prices z (w : nat -> C) a b : admits z ->
  (forall i j, (i < n)%nat -> (j < n)%nat -> dot (w i) (v j) <= a i + b j) ->
  sum n (fun i => dot (w i) (z * v i)) <= sum n a + sum n b.
Proof.
  intros Hz H. destruct (some_assignment z w Hz) as (P & HP & L). eapply Rle_trans; [apply L |].
  rewrite <- (sum_permuted n P b HP), <- sum_plus. apply sum_le. intros. apply H; auto. now apply HP.
Qed.

Lemma in_unit_disc z : 0 < energy -> admits z -> square z <= 1.
Proof.
  intros Pos Hz.
  pose proof (bound_by_prices z (fun i => z * v i)%C (fun i => square z / 2 * square (v i)) (fun i => / 2 * square (v i)) Hz) as H.
  rewrite (sum_eq n (fun i => dot _ _) (fun i => square z * square (v i))), !sum_scale in H by (intros; plane).
  fold energy in H. enough (square z * energy <= square z / 2 * energy + / 2 * energy) by nra.
  apply H. intros i j _ _. pose proof (square_nonneg (z * v i - v j)). parts. lra.
Qed.

Lemma separating_level f (top low : nat -> bool) : (0 < n)%nat ->
  (forall i j, (i < n)%nat -> (j < n)%nat -> top i = true -> low j = true -> f j <= f i) ->
  exists level, forall j, (j < n)%nat -> (top j = true -> level <= f j) /\ (low j = true -> f j <= level).
Proof.
  intros Hn Order. destruct (classic (exists j, (j < n)%nat /\ low j = true)) as [[j0 H0] | None].
  - destruct (largest_member f (fun j => (j < n)%nat /\ low j = true) (seq 0 n) j0 H0) as (a & [Ha Low] & M).
    exists (f a). intros j Hj. split; auto. intros. apply M; auto. now apply below_in_seq.
  - destruct (least_index n f Hn) as (a & _ & M). exists (f a). intros j Hj. split; auto. intros. elim None; eauto.
Qed.

(** Lemma 5 for the power 0, where only the entries [rows] need be below. *)
Lemma own_top_sum f (rows top : nat -> bool) : (0 < n)%nat -> count n rows = count n top ->
  (forall i j, (i < n)%nat -> (j < n)%nat -> top i = true -> rows j && negb (top j) = true -> f j <= f i) ->
  sum n (fun i => indicator (rows i) * f i) <= sum n (fun i => indicator (top i) * f i).
Proof.
  intros Hn Counts Order. destruct (separating_level f top _ Hn Order) as [level Level].
  assert (H : sum n (fun i => indicator (rows i) * f i - indicator (rows i) * level) <=
              sum n (fun i => indicator (top i) * f i - indicator (top i) * level)).
  { apply sum_le. intros j Hj. specialize (Level j Hj). destruct (rows j), (top j); simpl in *; intuition lra. }
  rewrite !sum_minus, !(sum_scale_r n level) in H. unfold count in Counts. rewrite Counts in H. lra.
Qed.

(** Lemma 5: seen from u, the entries [rows] of z v sum to no more than as many highest entries of v. *)
Lemma top_sum z u (rows top : nat -> bool) : (0 < n)%nat -> admits z -> count n rows = count n top ->
  (forall i j, (i < n)%nat -> (j < n)%nat -> top i = true -> top j = false -> dot u (v j) <= dot u (v i)) ->
  sum n (fun i => indicator (rows i) * dot u (z * v i)) <= sum n (fun i => indicator (top i) * dot u (v i)).
Proof.
  intros Hn Hz Counts Order.
  destruct (separating_level (fun j => dot u (v j)) top (fun j => negb (top j)) Hn) as [level Level].
  { intros i j ? ? ? ?%negb_true_iff. auto. }
  rewrite (sum_eq n _ (fun i => dot (indicator (rows i) * u) (z * v i))) by (intros; plane).
  eapply Rle_trans.
  - apply (bound_by_prices z _ (fun i => indicator (rows i) * level)
      (fun j => indicator (top j) * dot u (v j) - indicator (top j) * level) Hz).
    intros i j _ Hj. specialize (Level j Hj). destruct (rows i), (top j); unfold indicator; parts; intuition lra.
  - rewrite sum_minus, !sum_scale_r. unfold count in Counts. rewrite Counts. lra.
Qed.

Lemma admits_triangle a b c z : admits a -> admits b -> admits c ->
  0 < cross (b - a) (z - a) -> 0 < cross (c - b) (z - b) -> 0 < cross (a - c) (z - c) -> admits z.
Proof.
  set (r := cross (b - a) (z - a)). set (p := cross (c - b) (z - b)). set (q := cross (a - c) (z - c)).
  intros Ha Hb Hc Hr Hp Hq.
  apply (scales_times p) in Ha; [| lra]. apply (scales_times q) in Hb; [| lra]. apply (scales_times r) in Hc; [| lra].
  assert (Total : scales (p + q + r) (RtoC (p + q + r) * z)).
  { apply (scales_eq _ _ _ _ (scales_plus _ _ _ _ (scales_plus _ _ _ _ Ha Hb) Hc)); unfold p, q, r; plane. }
  apply (scales_times (/ (p + q + r))) in Total; [| apply Rlt_le, Rinv_0_lt_compat; lra]. clearbody p q r.
  apply (scales_eq _ _ _ _ Total); [| apply injective_projections; parts]; field; lra.
Qed.
End Vector.

(** v' is v, scaled and renumbered. *)
Definition is_image (n : nat) (c : C) (P : nat -> nat) (v v' : nat -> C) : Prop :=
  is_permutation n P /\ forall i, (i < n)%nat -> v' i = (c * v (P i))%C.

Lemma image_admits n c P v v' z : is_image n c P v v' -> admits n v z -> admits n v' z.
Proof.
  intros [HP I] (A & (Pos & Rows & Columns) & E). pose proof HP as [Range _].
  exists (fun i j => A (P i) (P j)). repeat split; intros; auto.
  - rewrite (sum_permuted n P (A (P i))); auto.
  - rewrite (sum_permuted n P (fun i => A i (P j))); auto.
  - rewrite (sum_eq n _ (fun j => A (P i) (P j) * dot (Cconj c * u) (v (P j)))) by (intros; now rewrite I, dot_adjoint).
    rewrite (sum_permuted n P (fun j => A (P i) j * dot (Cconj c * u) (v j))), E, I; auto. plane.
Qed.

Lemma image_centred n c P v v' : is_image n c P v v' -> is_centred n v -> is_centred n v'.
Proof.
  intros [HP I] H u. rewrite <- (H (Cconj c * u)%C), <- (sum_permuted n P (fun i => dot _ (v i)) HP).
  apply sum_eq. intros. now rewrite I, dot_adjoint.
Qed.

Lemma image_energy n c P v v' : is_image n c P v v' -> energy n v' = square c * energy n v.
Proof.
  intros [HP I]. unfold energy. rewrite <- (sum_permuted n P (fun i => square (v i)) HP), <- sum_scale.
  apply sum_eq. intros. now rewrite I, square_mult.
Qed.

Lemma admits_conjugate n v z : admits n v z -> admits n (fun i => Cconj (v i)) (Cconj z).
Proof.
  intros (A & Sums & E). exists A. split; auto. intros i u Hi.
  rewrite (sum_eq n _ (fun j => A i j * dot (Cconj u) (v j))), E by (auto; intros; plane). plane.
Qed.

Definition is_eigenvalue (n : nat) (z : C) : Prop := exists v, 0 < energy n v /\ admits n v z.

Lemma is_eigenvalue_spec n a b :
  (exists A, is_doubly_stochastic n A /\ has_eigenvalue n A a b) <-> is_eigenvalue n (a, b).
Proof.
  split.
  - intros (A & D & x & y & (i0 & Hi0 & NZ) & E). exists (fun i => (x i, y i)). split.
    + eapply Rlt_le_trans; [| apply (term_le_sum n _ i0 Hi0); intros; apply square_nonneg]. parts. destruct NZ; nra.
    + exists A. split; [repeat split; intros; [apply (D i) | apply (D i) | apply (D j)]; auto |]. intros i u Hi.
      rewrite (sum_eq n _ (fun j => fst u * (A i j * x j) + snd u * (A i j * y j))) by (intros; plane).
      rewrite sum_plus, !sum_scale. destruct (E i Hi) as [-> ->]. plane.
  - intros (v & Pos & A & (NN & Rows & Columns) & E). exists A. split; [repeat split; auto |].
    exists (fun i => fst (v i)), (fun i => snd (v i)). split.
    + apply NNPP. intros N. unfold energy in Pos. rewrite sum_zero in Pos; [lra |]. intros i Hi.
      apply NNPP. contradict N. exists i. split; auto. apply not_and_or. contradict N. parts. nra.
    + intros i Hi. split.
      * rewrite (sum_eq n _ (fun j => A i j * dot (1, 0) (v j))), E by (auto; intros; plane). plane.
      * rewrite (sum_eq n _ (fun j => A i j * dot (0, 1) (v j))), E by (auto; intros; plane). plane.
Qed.
