(** Birkhoff's theorem, from Hall's: a linear function of a doubly stochastic matrix is largest at a permutation. *)

From DSIEP Require Export Sums.

Definition indicator (b : bool) : R := if b then 1 else 0.
Definition count (n : nat) (S : nat -> bool) : R := sum n (fun i => indicator (S i)).

Lemma indicator_range b : 0 <= indicator b <= 1.
Proof. destruct b; simpl; lra. Qed.

Lemma count_whole n S : exists m, count n S = INR m.
Proof.
  unfold count. induction n as [| n [m E]]; [now exists O |]. simpl. rewrite E.
  destruct (S n); [exists (1 + m)%nat; rewrite plus_INR | exists m]; simpl; lra.
Qed.

Lemma count_less n S T : count n S < count n T -> count n S + 1 <= count n T.
Proof.
  destruct (count_whole n S) as [a ->], (count_whole n T) as [b ->]. intros H.
  rewrite <- S_INR. now apply le_INR, INR_lt.
Qed.

Lemma count_le n (S T : nat -> bool) : (forall i, (i < n)%nat -> S i = true -> T i = true) -> count n S <= count n T.
Proof. intros H. apply sum_le. intros i Hi. specialize (H i Hi). destruct (S i), (T i); simpl; lra || lia. Qed.

Lemma count_single n a : (a < n)%nat -> count n (fun i => i =? a) = 1.
Proof. intros. unfold count. rewrite (sum_single n _ a); auto; intros; compare_all; simpl; lia || lra. Qed.

Lemma count_union n S T :
  count n (fun i => S i || T i) + count n (fun i => S i && T i) = count n S + count n T.
Proof. unfold count. rewrite <- !sum_plus. apply sum_eq. intros i _. destruct (S i), (T i); simpl; lra. Qed.

Section Hall.
Variable n : nat.
Let graph := nat -> nat -> bool.

Definition neighbours (G : graph) (S : nat -> bool) (j : nat) : bool := existsb (fun i => S i && G i j) (seq 0 n).
Definition hall_condition (G : graph) : Prop := forall S, count n S <= count n (neighbours G S).
Definition edge_count (G : graph) : R := sum n (fun i => count n (G i)).
Definition without (G : graph) (x y : nat) : graph := fun i j => G i j && negb ((i =? x) && (j =? y)).

Lemma neighbours_spec G S j : neighbours G S j = true <-> exists i, (i < n)%nat /\ S i = true /\ G i j = true.
Proof.
  unfold neighbours. rewrite existsb_exists. setoid_rewrite andb_true_iff. now setoid_rewrite <- below_in_seq.
Qed.

Lemma without_spec G x y i j : without G x y i j = true <-> G i j = true /\ (i <> x \/ j <> y).
Proof. unfold without. destruct (G i j); compare_all; simpl; intuition congruence. Qed.

Lemma edge_count_nonneg G : 0 <= edge_count G.
Proof. apply sum_nonneg; intros. apply sum_nonneg; intros. apply indicator_range. Qed.

Lemma fewer_edges (G H : graph) x y : (x < n)%nat -> (y < n)%nat -> G x y = true ->
  (forall i j, (i < n)%nat -> (j < n)%nat -> H i j = true -> without G x y i j = true) ->
  edge_count H + 1 <= edge_count G.
Proof.
  intros Hx Hy E Sub. apply Rle_trans with (edge_count (without G x y) + 1).
  - apply Rplus_le_compat_r, sum_le. intros. apply count_le; auto.
  - unfold edge_count. rewrite (sum_change n _ (fun i => count n (G i)) x); auto.
    + unfold count at 2. rewrite (sum_change n (fun j => indicator _) (fun j => indicator (G x j)) y); auto.
      * unfold without, count. rewrite E, !Nat.eqb_refl. simpl. lra.
      * intros. unfold without. destruct (G x i); compare_all; simpl; lia || lra.
    + intros. apply sum_eq. intros j _. unfold without. destruct (G i j); compare_all; simpl; lia || lra.
Qed.

Lemma induction_on_edges (Q : graph -> Prop) :
  (forall G, (forall H, edge_count H + 1 <= edge_count G -> Q H) -> Q G) -> forall G, Q G.
Proof.
  intros Step G. destruct (larger_natural (edge_count G)) as [m Hm]. revert G Hm.
  induction m; intros G Hm; [pose proof (edge_count_nonneg G); simpl in Hm; lra |].
  apply Step. intros H ?. apply IHm. rewrite S_INR in Hm. lra.
Qed.

(** Rado's step: of two edges at one vertex, one can be spared. *)
Lemma spare_edge G x y y' : (x < n)%nat -> y <> y' -> hall_condition G ->
  hall_condition (without G x y) \/ hall_condition (without G x y').
Proof.
  intros Hx Hy Hall. apply NNPP. intros N. apply not_or_and in N.
  assert (Short : forall z, ~ hall_condition (without G x z) ->
    exists S, S x = true /\ count n (neighbours (without G x z) S) + 1 <= count n S).
  { intros z F. apply not_all_ex_not in F as [S F]. exists S. split; [| apply count_less; lra].
    destruct (S x) eqn:E; auto. elim F. eapply Rle_trans; [apply Hall | apply count_le]. intros j _.
    rewrite !neighbours_spec. intros (i & ? & ? & ?). exists i. rewrite without_spec.
    repeat split; auto. left. congruence. }
  destruct (Short y (proj1 N)) as (S & Sx & HS), (Short y' (proj2 N)) as (T & Tx & HT).
  set (NS := neighbours (without G x y) S) in *. set (NT := neighbours (without G x y') T) in *.
  set (both := fun i => S i && T i && negb (i =? x)).
  assert (count n (neighbours G (fun i => S i || T i)) <= count n (fun j => NS j || NT j)).
  { apply count_le. intros j _. unfold NS, NT. rewrite orb_true_iff, !neighbours_spec. intros (i & Hi & E & ?).
    setoid_rewrite without_spec. apply orb_true_iff in E. destruct (Nat.eq_dec i x) as [-> | ?].
    - destruct (Nat.eq_dec j y); [right | left]; exists x; repeat split; auto. right; lia.
    - destruct E; [left | right]; exists i; auto 6. }
  assert (count n (neighbours G both) <= count n (fun j => NS j && NT j)).
  { apply count_le. intros j _. unfold NS, NT, both. rewrite andb_true_iff, !neighbours_spec. intros (i & Hi & E & ?).
    rewrite !andb_true_iff, negb_true_iff, Nat.eqb_neq in E. split; exists i; rewrite without_spec; tauto. }
  assert (count n (fun i => S i && T i) <= count n both + count n (fun i => i =? x)).
  { unfold count. rewrite <- sum_plus. apply sum_le. intros i _. unfold both.
    destruct (S i && T i), (i =? x); simpl; lra. }
  pose proof (count_single n x Hx). pose proof (count_union n S T). pose proof (count_union n NS NT).
  pose proof (Hall both). pose proof (Hall (fun i => S i || T i)). lra.
Qed.

Theorem hall G : hall_condition G -> exists P, is_permutation n P /\ forall i, (i < n)%nat -> G i (P i) = true.
Proof.
  induction G as [G IH] using induction_on_edges. intros Hall.
  destruct (classic (exists x y y', (x < n /\ y < n /\ y' < n)%nat /\ y <> y' /\ G x y = true /\ G x y' = true))
    as [(x & y & y' & (Hx & Hy & Hy') & D & E & E') | Thin].
  - assert (exists z, (z < n)%nat /\ G x z = true /\ hall_condition (without G x z)) as (z & Hz & Ez & H).
    { destruct (spare_edge G x y y'); eauto. }
    destruct (IH (without G x z)) as (P & HP & F); auto; [now apply (fewer_edges _ _ x z) |].
    exists P. split; auto. intros i Hi. now apply F, without_spec in Hi.
  - destruct (finite_choice n (fun i j => (j < n)%nat /\ G i j = true)) as [P HP].
    { intros i Hi. apply NNPP. intros N. pose proof (Hall (fun x => x =? i)) as H. rewrite count_single in H by auto.
      unfold count in H. rewrite sum_zero in H; [lra |]. intros j Hj. destruct (neighbours _ _ j) eqn:E; auto.
      apply neighbours_spec in E as (x & _ & ->%Nat.eqb_eq & ?). elim N; eauto. }
    exists P. repeat split; try apply HP; auto. intros a b Ha Hb E. apply NNPP. intros D.
    pose proof (Hall (fun i => (i =? a) || (i =? b))) as H.
    pose proof (count_union n (fun i => i =? a) (fun i => i =? b)) as U. rewrite !count_single in U by auto.
    assert (count n (fun i => (i =? a) && (i =? b)) = 0) by (apply sum_zero; intros; compare_all; simpl; lia || lra).
    assert (count n (neighbours G (fun i => (i =? a) || (i =? b))) <= 1); [| lra].
    rewrite <- (count_single n (P a)) by now apply HP. apply count_le. intros j Hj.
    rewrite neighbours_spec, Nat.eqb_eq. intros (i & Hi & Is & Gi). rewrite orb_true_iff, !Nat.eqb_eq in Is.
    assert (P a = P i) as -> by (destruct Is; congruence). apply NNPP. intros ?. apply Thin.
    exists i, j, (P i). destruct (HP i Hi). auto 6.
Qed.

(** A nonnegative matrix whose rows and columns all sum to t. *)
Definition has_sums (t : R) (A : nat -> nat -> R) : Prop :=
  (forall i j, (i < n)%nat -> (j < n)%nat -> 0 <= A i j) /\
  (forall i, (i < n)%nat -> sum n (fun j => A i j) = t) /\ (forall j, (j < n)%nat -> sum n (fun i => A i j) = t).

Definition support (A : nat -> nat -> R) : graph := fun i j => if Rlt_dec 0 (A i j) then true else false.

Lemma support_spec A i j : support A i j = true <-> 0 < A i j.
Proof. unfold support. destruct Rlt_dec; intuition congruence. Qed.

Lemma support_is_wide t A : 0 < t -> has_sums t A -> hall_condition (support A).
Proof.
  intros Ht (Pos & Rows & Columns) S. apply Rmult_le_reg_r with t; auto. unfold count. rewrite <- !sum_scale_r.
  rewrite (sum_eq n _ (fun i => sum n (fun j => indicator (S i) * A i j))) by (intros; now rewrite sum_scale, Rows).
  rewrite sum_exchange. apply sum_le. intros j Hj. rewrite <- (Columns j Hj), <- sum_scale. apply sum_le. intros i Hi.
  specialize (Pos i j Hi Hj). destruct (neighbours _ S j) eqn:E, (S i) eqn:Si; simpl; try lra.
  destruct Pos as [Pos | <-]; [| lra]. rewrite (proj2 (neighbours_spec _ _ _)) in E; [easy |].
  exists i. now rewrite support_spec.
Qed.

Definition permutation_matrix (P : nat -> nat) (i j : nat) : R := indicator (j =? P i).

Lemma permutation_row P i f : (P i < n)%nat -> sum n (fun j => permutation_matrix P i j * f j) = f (P i).
Proof.
  intros. rewrite (sum_single n _ (P i)); auto; unfold permutation_matrix; intros; compare_all; simpl; lia || lra.
Qed.

Lemma permutation_sums P : is_permutation n P -> has_sums 1 (permutation_matrix P).
Proof.
  intros HP. repeat split; intros.
  - apply indicator_range.
  - now apply count_single, HP.
  - unfold permutation_matrix. rewrite (sum_permuted n P (fun i => indicator (j =? i))), <- (count_single n j); auto.
    apply sum_eq. intros. now rewrite Nat.eqb_sym.
Qed.

Lemma bounded_by_permutations (c : nat -> nat -> R) bound : (0 < n)%nat ->
  (forall P, is_permutation n P -> sum n (fun i => c i (P i)) <= bound) ->
  forall A t, has_sums t A -> sum n (fun i => sum n (fun j => A i j * c i j)) <= t * bound.
Proof.
  intros Hn Bound A. remember (support A) as G eqn:EG. revert A EG.
  induction G as [G IH] using induction_on_edges. intros A -> t Sums. pose proof Sums as (Pos & Rows & Columns).
  assert (0 <= t) as [Ht | <-] by (rewrite <- (Rows O Hn); apply sum_nonneg; auto).
  - destruct (hall _ (support_is_wide t A Ht Sums)) as (P & HP & Edges).
    destruct (least_index n (fun i => A i (P i)) Hn) as (a & Ha & Least).
    set (least := A a (P a)) in *. set (rest := fun i j => A i j - least * permutation_matrix P i j).
    assert (0 < least) by now apply support_spec, Edges.
    destruct (permutation_sums P HP) as (_ & PRows & PColumns).
    assert (Rest : sum n (fun i => sum n (fun j => rest i j * c i j)) <= (t - least) * bound).
    { apply (IH (support rest)); auto.
      - apply (fewer_edges _ _ a (P a)); auto; [now apply HP |]. intros i j _ _.
        rewrite without_spec, !support_spec. unfold rest, permutation_matrix. intros L. split.
        + pose proof (indicator_range (j =? P i)). nra.
        + apply not_and_or. intros [-> ->]. rewrite Nat.eqb_refl in L. simpl in L. unfold least in L. lra.
      - unfold rest. repeat split; intros.
        + unfold permutation_matrix. pose proof (Least i). pose proof (Pos i j). compare_all; subst; simpl; intuition lra.
        + rewrite sum_minus, sum_scale, Rows, PRows by auto. lra.
        + rewrite sum_minus, sum_scale, Columns, PColumns by auto. lra. }
    rewrite (sum_eq n _ (fun i => sum n (fun j => rest i j * c i j) + least * c i (P i))).
    + rewrite sum_plus, sum_scale. specialize (Bound P HP). nra.
    + intros i Hi. rewrite <- (permutation_row P i (c i)), <- sum_scale, <- sum_plus by now apply HP.
      apply sum_eq. intros. unfold rest. ring.
  - rewrite sum_zero; [lra |]. intros i Hi. apply sum_zero. intros j Hj.
    pose proof (term_le_sum n (fun j => A i j) j Hj (fun j => Pos i j Hi)) as L. rewrite Rows in L by auto.
    replace (A i j) with 0 by (specialize (Pos i j Hi Hj); lra). ring.
Qed.

Theorem birkhoff A (c : nat -> nat -> R) : has_sums 1 A ->
  exists P, is_permutation n P /\ sum n (fun i => sum n (fun j => A i j * c i j)) <= sum n (fun i => c i (P i)).
Proof.
  intros Sums. destruct (best_assignment n 0 c) as (P & [HP _] & Best); [lia |]. exists P. split; auto.
  destruct (Nat.eq_dec n 0) as [-> | ?]; [simpl; lra |]. rewrite <- Rmult_1_l.
  apply bounded_by_permutations; auto; [lia |]. intros Q HQ. apply Best; auto. intros i ?; lia.
Qed.
End Hall.
