(** Finite sums, permutations of the indices below n, and largest members of finite sets. *)

From Coq Require Export Reals Lra Lia PreOmega List Bool Classical.
From Coq Require Import FinFun.
From DSIEP Require Export Statement.
Export ListNotations.
Open Scope R_scope.

(** Split on each comparison of natural numbers in the goal. *)
Ltac compare_all :=
  repeat match goal with
  | |- context [Nat.eqb ?a ?b] => destruct (Nat.eqb_spec a b)
  | |- context [Nat.ltb ?a ?b] => destruct (Nat.ltb_spec a b)
  end.

Lemma larger_natural x : exists m, x < INR m.
Proof.
  exists (Z.to_nat (up x)). rewrite INR_IZR_INZ. apply Rlt_le_trans with (IZR (up x)); [apply archimed | apply IZR_le; lia].
Qed.

Lemma sum_le n f g : (forall i, (i < n)%nat -> f i <= g i) -> sum n f <= sum n g.
Proof. induction n; simpl; intros H; [lra | apply Rplus_le_compat; auto]. Qed.

Lemma sum_eq n f g : (forall i, (i < n)%nat -> f i = g i) -> sum n f = sum n g.
Proof. induction n; simpl; intros H; [lra | f_equal; auto]. Qed.

Lemma sum_plus n f g : sum n (fun i => f i + g i) = sum n f + sum n g.
Proof. induction n; simpl; lra. Qed.

Lemma sum_minus n f g : sum n (fun i => f i - g i) = sum n f - sum n g.
Proof. induction n; simpl; lra. Qed.

Lemma sum_scale n c f : sum n (fun i => c * f i) = c * sum n f.
Proof. induction n; simpl; lra. Qed.

Lemma sum_scale_r n c f : sum n (fun i => f i * c) = sum n f * c.
Proof. induction n; simpl; lra. Qed.

Lemma sum_const n c : sum n (fun _ => c) = INR n * c.
Proof. induction n; [simpl | rewrite S_INR; cbn [sum]]; lra. Qed.

Lemma sum_zero n f : (forall i, (i < n)%nat -> f i = 0) -> sum n f = 0.
Proof. intros H. rewrite (sum_eq n f (fun _ => 0)), sum_const; auto; lra. Qed.

Lemma sum_nonneg n f : (forall i, (i < n)%nat -> 0 <= f i) -> 0 <= sum n f.
Proof. intros H. apply (sum_le n (fun _ => 0)) in H. rewrite sum_const in H. lra. Qed.

Lemma sum_exchange n m (f : nat -> nat -> R) :
  sum n (fun i => sum m (fun j => f i j)) = sum m (fun j => sum n (fun i => f i j)).
Proof. induction n; simpl; [now rewrite sum_zero | now rewrite sum_plus, IHn]. Qed.

Lemma sum_change n f g a : (a < n)%nat ->
  (forall i, (i < n)%nat -> i <> a -> f i = g i) -> sum n f = sum n g + f a - g a.
Proof.
  induction n; intros Ha H; [lia |]. simpl. destruct (Nat.eq_dec a n) as [-> | ?].
  - rewrite (sum_eq n f g); [lra |]. intros; apply H; lia.
  - rewrite IHn, (H n); try lia; [lra | auto].
Qed.

Lemma sum_change_two n f g a b : (a < n)%nat -> (b < n)%nat -> a <> b ->
  (forall i, (i < n)%nat -> i <> a -> i <> b -> f i = g i) -> sum n f = sum n g + f a - g a + f b - g b.
Proof.
  intros Ha Hb Hab H. set (h := fun i => if i =? a then g a else f i).
  rewrite (sum_change n f h a), (sum_change n h g b); auto; unfold h; intros; compare_all; subst; auto; try lia; lra.
Qed.

Lemma sum_single n f a : (a < n)%nat -> (forall i, (i < n)%nat -> i <> a -> f i = 0) -> sum n f = f a.
Proof. intros. rewrite (sum_change n f (fun _ => 0) a), sum_const; auto; lra. Qed.

Lemma term_le_sum n f a : (a < n)%nat -> (forall i, (i < n)%nat -> 0 <= f i) -> f a <= sum n f.
Proof.
  intros Ha H. set (h := fun i => if i =? a then f a else 0).
  apply Rle_trans with (sum n h).
  - rewrite (sum_single n h a); auto; unfold h; intros; compare_all; lra || lia.
  - apply sum_le. intros; unfold h; compare_all; subst; auto; lra.
Qed.

Lemma sum_split k m f : sum (k + m) f = sum k f + sum m (fun i => f (k + i)%nat).
Proof. induction m; [rewrite Nat.add_0_r | rewrite Nat.add_succ_r]; simpl; lra. Qed.

Lemma sum_head n k f g : (k <= n)%nat -> (forall i, (i < k)%nat -> f i = g i) ->
  (forall i, (k <= i < n)%nat -> f i = 0) -> sum n f = sum k g.
Proof.
  intros Hk Hhead Htail. replace n with (k + (n - k))%nat by lia.
  rewrite sum_split, (sum_eq k f g), (sum_zero (n - k)); auto; [lra |]. intros; apply Htail; lia.
Qed.

Lemma sum_periodic k f r : (forall i, f (i + k)%nat = f i) -> sum k (fun i => f (i + r)%nat) = sum k f.
Proof.
  intros H. pose proof (sum_split r k f) as A. pose proof (sum_split k r f) as B. rewrite Nat.add_comm in A.
  rewrite (sum_eq k (fun i => f (r + i)%nat) (fun i => f (i + r)%nat)) in A by (intros; f_equal; lia).
  rewrite (sum_eq r (fun i => f (k + i)%nat) f) in B by (intros; now rewrite Nat.add_comm). lra.
Qed.

(** * Permutations *)

Definition is_permutation (n : nat) (P : nat -> nat) : Prop :=
  (forall i, (i < n)%nat -> (P i < n)%nat) /\ (forall i j, (i < n)%nat -> (j < n)%nat -> P i = P j -> i = j).

Definition swap (a b i : nat) : nat := if i =? a then b else if i =? b then a else i.

Lemma identity_permutation n : is_permutation n (fun i => i).
Proof. split; auto. Qed.

Lemma swap_permutation n a b : (a < n)%nat -> (b < n)%nat -> is_permutation n (swap a b).
Proof. unfold swap; split; [intros i | intros i j]; compare_all; lia. Qed.

Lemma compose_permutation n P Q : is_permutation n P -> is_permutation n Q -> is_permutation n (fun i => P (Q i)).
Proof. intros [A B] [C D]. split; auto. Qed.

Lemma permutation_onto n P j : is_permutation n P -> (j < n)%nat -> exists i, (i < n)%nat /\ P i = j.
Proof. intros [A B]. now apply (bInjective_bSurjective A). Qed.

(** Leave out the last index, by leading what went to it straight on. *)
Lemma shorter_permutation n P a : is_permutation (S n) P -> (a <= n)%nat -> P a = n ->
  is_permutation n (fun i => if i =? a then P n else P i).
Proof.
  intros [A B] Ha E. split.
  - intros i Hi. pose proof (A n). pose proof (A i). pose proof (B a n). pose proof (B a i). compare_all; lia.
  - intros i j Hi Hj. pose proof (B i j). pose proof (B i n). pose proof (B j n). compare_all; lia.
Qed.

Lemma sum_permuted n : forall P f, is_permutation n P -> sum n (fun i => f (P i)) = sum n f.
Proof.
  induction n; intros P f HP; [reflexivity |].
  destruct (permutation_onto _ _ n HP) as (a & Ha & E); [lia |]. simpl.
  rewrite <- (IHn _ f (shorter_permutation n P a HP ltac:(lia) E)). destruct (Nat.eq_dec a n) as [-> | ?].
  - rewrite E. f_equal. apply sum_eq. intros; compare_all; lia || lra.
  - rewrite (sum_change n (fun i => f (P i)) (fun i => f (if i =? a then P n else P i)) a); try lia.
    + rewrite Nat.eqb_refl, E. lra.
    + intros; compare_all; lia || lra.
Qed.

Lemma sum_swapped n (f : nat -> nat -> R) a b : (a < n)%nat -> (b < n)%nat ->
  sum n (fun i => f i (swap a b i)) = sum n (fun i => f i i) + f a b + f b a - f a a - f b b.
Proof.
  intros. destruct (Nat.eq_dec a b) as [-> | ?].
  - rewrite (sum_eq n _ (fun i => f i i)); [lra |]. intros; unfold swap; compare_all; subst; lra.
  - rewrite (sum_change_two n _ (fun i => f i i) a b); auto; unfold swap; intros; compare_all; lia || lra.
Qed.

(** * Largest members *)

Lemma maximal_member {A} (less : A -> A -> Prop) (Q : A -> Prop) :
  (forall x, ~ less x x) -> (forall x y z, less x y -> less y z -> less x z) ->
  forall l x0, Q x0 -> exists x, Q x /\ forall y, In y l -> Q y -> ~ less x y.
Proof.
  intros Hirr Htrans l x0 H0. induction l as [| a l (x & Hx & Hmax)]; [exists x0; simpl; tauto |].
  destruct (classic (Q a /\ less x a)) as [[Ha Hless] | N].
  - exists a. split; auto. intros y [<- | Hy] Qy ?; [now apply (Hirr a) | eapply Hmax; eauto].
  - exists x. split; auto. intros y [<- | Hy] Qy; auto.
Qed.

Lemma largest_member {A} (f : A -> R) (Q : A -> Prop) l x0 :
  Q x0 -> exists x, Q x /\ forall y, In y l -> Q y -> f y <= f x.
Proof.
  intros H. destruct (maximal_member (fun x y => f x < f y) Q) with (l := l) (x0 := x0) as (x & Hx & M); auto;
    try (intros; lra).
  exists x. split; auto. intros y Hy Qy. specialize (M y Hy Qy). lra.
Qed.

Lemma below_in_seq i n : (i < n)%nat <-> In i (seq 0 n).
Proof. rewrite in_seq. lia. Qed.

Lemma least_index n f : (0 < n)%nat -> exists a, (a < n)%nat /\ forall i, (i < n)%nat -> f a <= f i.
Proof.
  intros H. destruct (largest_member (fun i => - f i) (fun i => (i < n)%nat) (seq 0 n) O H) as (a & Ha & M).
  exists a. split; auto. intros i Hi. specialize (M i (proj1 (below_in_seq _ _) Hi) Hi). lra.
Qed.

Definition agree (n : nat) (P Q : nat -> nat) : Prop := forall i, (i < n)%nat -> P i = Q i.

Lemma finitely_many_maps n m :
  exists l, forall P, (forall i, (i < m)%nat -> (P i < n)%nat) -> exists Q, In Q l /\ agree m P Q.
Proof.
  induction m as [| m [l H]].
  - exists [fun i => i]. intros. exists (fun i => i). split; [now left | intros i ?; lia].
  - exists (flat_map (fun Q => map (fun c i => if i =? m then c else Q i) (seq 0 n)) l). intros P HP.
    destruct (H P) as (Q & HQ & A); auto. exists (fun i => if i =? m then P m else Q i). split.
    + apply in_flat_map. exists Q. split; auto.
      apply (in_map (fun c i => if i =? m then c else Q i)), below_in_seq; auto.
    + intros i Hi. compare_all; subst; auto. apply A; lia.
Qed.

Lemma finitely_many_permutations n :
  exists l, forall P, is_permutation n P -> exists Q, In Q l /\ agree n P Q /\ is_permutation n Q.
Proof.
  destruct (finitely_many_maps n n) as [l H]. exists l. intros P [A B]. destruct (H P A) as (Q & HQ & E).
  exists Q. repeat split; auto; [intros i Hi | intros i j Hi Hj]; rewrite <- !E; auto.
Qed.

(** Among the permutations that fix the indices below [k]. *)
Lemma best_assignment n k (c : nat -> nat -> R) : (k <= n)%nat ->
  exists P, (is_permutation n P /\ agree k P (fun i => i)) /\
    forall Q, is_permutation n Q -> agree k Q (fun i => i) -> sum n (fun i => c i (Q i)) <= sum n (fun i => c i (P i)).
Proof.
  intros Hk. destruct (finitely_many_permutations n) as [l H].
  destruct (largest_member (fun P => sum n (fun i => c i (P i)))
    (fun P => is_permutation n P /\ agree k P (fun i => i)) l (fun i => i)) as (P & HP & M).
  { split; [apply identity_permutation | now intros i]. }
  exists P. split; auto. intros Q HQ F. destruct (H Q HQ) as (Q' & I & E & HQ').
  rewrite (sum_eq n _ (fun i => c i (Q' i))) by (intros; now rewrite E).
  apply M; auto. split; auto. intros i Hi. rewrite <- E by lia. auto.
Qed.

Lemma finite_choice n (Q : nat -> nat -> Prop) :
  (forall i, (i < n)%nat -> exists j, Q i j) -> exists P, forall i, (i < n)%nat -> Q i (P i).
Proof.
  induction n; intros H; [exists (fun i => i); lia |].
  destruct IHn as [P HP]; auto. destruct (H n) as [j Hj]; auto.
  exists (fun i => if i =? n then j else P i). intros i Hi. compare_all; subst; auto. apply HP; lia.
Qed.
